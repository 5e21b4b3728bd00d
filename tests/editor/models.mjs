/** A model of some lines of machines, all fed from one dock. */
export function plant({ title, lines, machines }) {
  const range = (count) => Array.from({ length: count }, (_, index) => index + 1);
  const name = (line, step) =>
    step > machines ? 'Exit' : `${['Saw', 'Lathe', 'Mill', 'Drill'][step % 4]}_${line}_${step}`;
  const stations = range(lines).flatMap((line) =>
    range(machines).map(
      (step) => `location ${name(line, step)}
process Part at ${name(line, step)} {
  operation {
    Wait N(${2 * lines + (step % 3)}, 0.5)
    Inc Steps
  }
  routing {
    Part to ${name(line, step + 1)}
  }
}
`,
    ),
  );
  return `${stations.join('')}model {
  title: "${title}"
  run_length: 8 hr
}
entity Part
variable Steps: integer
location Dock {
  capacity: inf
}
arrival Part at Dock {
  frequency: E(5)
}
process Part at Dock {
  routing {
${range(lines)
  .map((line) => `    Part to ${name(line, 1)} by turn`)
  .join('\n')}
  }
}
`;
}
