// A design's fields by their paths, which are lists of keys and indices.

export const isObject = value => typeof value === 'object' && value !== null && !Array.isArray(value);

export const valueAt = (root, path) => path.reduce((node, key) => typeof node === 'object' && node !== null && Object.hasOwn(node, key) ? node[key] : undefined, root) ?? undefined;

/** RFC 6901, as the service's faults give it. */
export const pointerOf = path => path.map(key => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

/** Undefined removes the field, and with it any object that this leaves empty, so that an optional part can be cleared. */
export function setAt(holder, [key, ...rest], value) {
  if (rest.length > 0) {
    const own = valueAt(holder, [key]);
    const child = typeof own === 'object' ? own : typeof rest[0] === 'number' ? [] : {};
    setAt(child, rest, value);
    value = Object.keys(child).length > 0 || Array.isArray(holder) ? child : undefined;
  }
  // Defined, not assigned, since a tag may be called __proto__.
  if (value !== undefined) Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
  else if (Array.isArray(holder)) holder.splice(key, 1);
  else delete holder[key];
}
