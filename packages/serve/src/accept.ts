/** Of the types on offer, the one that `Accept` names with most weight. Wildcards name none. */
export function preferredType<Type extends string>(
  request: Request,
  offered: readonly Type[],
): Type | undefined {
  let best: Type | undefined;
  let bestWeight = 0;
  for (const range of (request.headers.get('accept') ?? '').toLowerCase().split(',')) {
    const name = range.split(';')[0]?.trim();
    const type = offered.find((one) => one === name);
    const weight = Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1);
    if (type && weight > bestWeight) [best, bestWeight] = [type, weight];
  }
  return best;
}
