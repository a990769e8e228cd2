import { poll } from '../../runtime/limits.js';

const UNSEEN = 0;
const FINISHED = 2 ** 31 - 1;

/**
 * Tarjan's strongly connected components, without recursion. Each is visited after all that it depends on.
 * `isCyclic` is false only for a single node that does not depend on itself.
 */
export function forEachComponent(
  count: number,
  dependenciesOf: (node: number) => readonly number[],
  visit: (component: readonly number[], isCyclic: boolean) => void,
): void {
  const lowest = new Int32Array(count);
  const unfinished: number[] = [];
  const path: { node: number; height: number; dependencies: readonly number[]; next: number }[] = [];
  const enter = (node: number) => {
    lowest[node] = unfinished.push(node);
    path.push({ node, height: lowest[node], dependencies: dependenciesOf(node), next: 0 });
  };
  for (let start = 0; start < count; start++) {
    if (lowest[start] === UNSEEN) enter(start);
    while (path.length > 0) {
      poll();
      const frame = path[path.length - 1];
      const { node, height, dependencies } = frame;
      if (frame.next < dependencies.length) {
        const other = dependencies[frame.next];
        if (lowest[other] === UNSEEN) enter(other);
        else lowest[node] = Math.min(lowest[node], lowest[dependencies[frame.next++]]);
        continue;
      }
      path.pop();
      if (lowest[node] < height) continue;
      const component = unfinished.splice(height - 1);
      for (const member of component) lowest[member] = FINISHED;
      visit(component, component.length > 1 || dependencies.includes(node));
    }
  }
}
