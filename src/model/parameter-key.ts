export function parameterKey(location: string, name: string): string {
  if (location === 'querystring') return location;
  return `${location} ${location === 'header' ? name.toLowerCase() : name}`;
}
