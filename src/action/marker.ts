/**
 * The first line of our comment: `<!-- api-compat name=billing digest=0a1b -->`.
 *
 * Comments outlive releases, so this form is frozen. Fields are `key=value`, percent-encoded and in
 * any order. `name` alone says whose comment it is, and is left out when empty. A reader ignores
 * fields that it does not know.
 */
export interface Marker {
  readonly name: string;
  /** A hash of the report, without the links that change with every run. */
  readonly digest?: string;
}

export function writeMarker({ name, digest }: Marker): string {
  const fields = Object.entries({ name, digest }).flatMap(([key, value]) =>
    // Two hyphens could end the HTML comment.
    value ? [` ${key}=${encodeURIComponent(value).replaceAll('--', '%2D%2D')}`] : [],
  );
  return `<!-- api-compat${fields.join('')} -->`;
}

/** Only at the very start: a comment that quotes ours is not ours. */
export function readMarker(body: string): Marker | undefined {
  const fields = /^<!-- api-compat((?: [\w-]+=\S*)*) -->/.exec(body)?.[1];
  if (fields === undefined) return undefined;
  const values = new URLSearchParams(fields.replaceAll(' ', '&'));
  return { name: values.get('name') ?? '', digest: values.get('digest') ?? undefined };
}
