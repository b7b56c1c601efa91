const METHODS = /^(get|put|post|delete|options|head|patch|trace|query)$/i;

/** Amazon API Gateway's operation for every method that the path does not list. */
export const ANY_METHOD = 'ANY';

/** The method that a key of a path item stands for, if any. */
export function methodOf(key: string): string | undefined {
  if (key === 'x-amazon-apigateway-any-method') return ANY_METHOD;
  return METHODS.test(key) ? key.toUpperCase() : undefined;
}

export function isMethod(key: string): boolean {
  return methodOf(key) !== undefined;
}
