// A surface is a list of `[heading, members]`. In a file, headings with the same members share one indented list.

export function writeSurface(surface) {
  const headings = new Map();
  for (const [heading, members] of surface) {
    const list = [...new Set(members)].sort().join(' ');
    headings.set(list, [...(headings.get(list) ?? []), heading]);
  }
  return [...headings].map(([list, shared]) => `${shared.join('\n')}\n  ${list || '(none)'}\n`).join('');
}

export function readSurface(text) {
  return [...text.replace(/^#.*\n/gm, '').matchAll(/((?:^\S.*\n)+) {2}(.*)\n/gm)].flatMap(
    ([, headings, list]) =>
      headings
        .trimEnd()
        .split('\n')
        .map((heading) => [heading, list === '(none)' ? [] : list.split(' ')]),
  );
}

/** What would fail someone who relies on `released`. Additions are free, unless they are required. */
export function breakages(released, today) {
  const current = new Map(today);
  return released.flatMap(([heading, before]) => {
    const after = current.get(heading);
    if (!after) return [`${heading} is gone`];
    const listsValues = (members, field) => members.some((member) => member.startsWith(`${field}=`));
    const isLost = (member) => {
      const [field, value] = member.split('=');
      // A field that was required may become optional, and one that had listed values may take any.
      if (after.includes(member) || member.endsWith('!')) return false;
      return value === undefined || listsValues(after, field);
    };
    const isNewlyRequired = (member) => {
      // A new, optional object may require what it likes.
      const parent = member.replace(/(\[\]|\.\*)*\.?[^.]*$/, '');
      return member.endsWith('!') && !before.includes(member) && (!parent || before.includes(parent));
    };
    return [
      ...before.filter(isLost).map((member) => `${heading}: ${member} is gone`),
      ...[...new Set(after)]
        .filter(isNewlyRequired)
        .map((member) => `${heading}: ${member.slice(0, -1)} is now required`),
    ];
  });
}
