import { ALL_FAMILIES } from "../everyday/families.ts";
import { listField } from "../support/field.ts";
import { generatedEntries } from "../support/generated.ts";
import { type Instance, instanceOf, listFolder } from "../support/instances.ts";
import { oddities } from "./oddities.ts";

export interface Subject {
  readonly name: string;
  /** The best known objective. */
  readonly best?: number | undefined;
  load(): Instance | Promise<Instance>;
}

/** The folder's instances, then the everyday families at each size, and what neither of those has. */
export function subjectsOf(folder: string | undefined): Subject[] {
  const entries = folder ? [...listFolder(folder), ...listField(folder)] : generatedEntries();
  return [
    ...[...entries, ...oddities()].map((entry) => ({
      name: `${entry.family}/${entry.name}`,
      best: entry.best,
      load: () => instanceOf(entry.load()),
    })),
    ...Object.entries(ALL_FAMILIES).flatMap(([name, family]) =>
      (family.sizes ?? []).map((size) => ({ name: `${name}/${size}`, load: () => family.make(size, 1) })),
    ),
  ];
}
