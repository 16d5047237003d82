import type { Tree } from "./tree.js";

/** A piece of tree that keeps its types in a variable. */
export function fragment<T extends object>(tree: T & Tree<T>): T;
/** A piece of tree that uses the params `needs`. It compiles only below keys that give them. */
export function fragment<const Needs extends string, T extends object>(
  needs: readonly Needs[],
  tree: T & Tree<T, NoInfer<Needs>>,
): T;
export function fragment(treeOrNeeds: object, tree?: object): object {
  return tree ?? treeOrNeeds;
}
