export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export const range = (count, first = 0) => times(count, (i) => first + i);
