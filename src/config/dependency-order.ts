/**
 * Sorts nodes so that each follows those it needs. It keeps its own stack, so chains may be of any depth.
 *
 * `onCycle` is called once for each node that a cycle leads back to. Its second argument lists that cycle, and is only
 * valid during the call. The members of a cycle stay in the result, so the first of them comes before a node it needs.
 */
export function dependencyOrder<Node>(
  nodes: Iterable<Node>,
  needs: (node: Node) => Node[],
  onCycle: (start: Node, cycle: () => Node[]) => void,
): Node[] {
  const done = new Set<Node>();
  const reported = new Set<Node>();
  const depths = new Map<Node, number>();
  const stack: { node: Node; waiting: Node[] }[] = [];
  const enter = (node: Node): void => {
    depths.set(node, stack.length);
    stack.push({ node, waiting: needs(node) });
  };

  for (const root of nodes) {
    if (!done.has(root)) enter(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.waiting.pop();
      if (next === undefined) {
        done.add(top.node);
        depths.delete(top.node);
        stack.pop();
      } else if (depths.has(next)) {
        if (!reported.has(next)) onCycle(next, () => [...stack.slice(depths.get(next)).map(({ node }) => node), next]);
        reported.add(next);
      } else if (!done.has(next)) {
        enter(next);
      }
    }
  }
  return [...done];
}
