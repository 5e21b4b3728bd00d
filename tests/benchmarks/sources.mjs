// Made-up code and models of any size. The same arguments give the same text.

export function chooser(seed) {
  let state = seed * 7919 + 1;
  return (count) => (state = (state * 48271) % 2147483647) % count;
}

const scl = {
  head: (file) =>
    `structure job${file}\n   name : String\n   due : Real\n   next : @job${file}\nendstructure\n\n` +
    `Const\n   LIMIT${file} 40\n`,
  open: (name, file) => `
-- Works out the load of ${name}.
routine ${name}( count : Integer ; label : String ; job : @job${file} ) : Real
Var
   i , size : Integer
   total : Real
   text : String
   times : Array[ LIMIT${file} ] of Real
Begin
   size = len( label )`,
  close: '   return total + size + times[ i ] + len( text )\nEnd',
  number: ['count', 'size', 'total', 'times[ i ]', 'job->due', 'len( text )', 'abs( total )', 'max( size , count )'],
  statements: [
    (x, n) => `   total = ${x()} * ${n} + ( ${x()} - ${x()} ) / ${n}.5`,
    (x, n) =>
      `   if( ${x()} > ${n} and ${x()} <> 0 ) then\n      total = total + ${x()}\n` +
      `   else\n      text = label + '_${n}'\n   endif`,
    (x, n) => `   for i = 0 to ${n % 40} do\n      times[ i ] = ${x()} + i * ${n}\n   endfor`,
    (x, n) => `   while( job->next <> NULL ) do\n      job->due = ${x()} + ${n}\n      job = job->next\n   endwhile`,
    (x, n) => `   write( 'Step ${n}: ' , ${x()} , ' of ' , label , cr ) -- for the log`,
    (x, n) => `   text = leftstr( label , ${n} ) + str( ${x()} )`,
    (x, n, callee) => `   total = total + ${callee}( size + ${n} , text , job )`,
    (x, n) => `   if( bcl( "SET 'Lathe${n}' CYCLE TIME TO " + str( ${x()} ) ) <> 0 ) then\n      return 0\n   endif`,
  ],
};

const javascript = {
  head: () => 'const LIMIT = 40;\n',
  open: (name) => `
// Works out the load of ${name}.
export function ${name}(count, label, first) {
  let i = 0;
  let job = first;
  let total = 0;
  let text = '';
  const times = new Array(LIMIT);
  const size = label.length;`,
  close: '  return total + size + times[i] + text.length;\n}',
  number: ['count', 'size', 'total', 'times[i]', 'job.due', 'text.length', 'Math.abs(total)', 'Math.max(size, count)'],
  statements: [
    (x, n) => `  total = ${x()} * ${n} + (${x()} - ${x()}) / ${n}.5;`,
    (x, n) =>
      `  if (${x()} > ${n} && ${x()} !== 0) {\n    total = total + ${x()};\n` +
      `  } else {\n    text = \`\${label}_${n}\`;\n  }`,
    (x, n) => `  for (i = 0; i <= ${n % 40}; i++) {\n    times[i] = ${x()} + i * ${n};\n  }`,
    (x, n) => `  while (job.next !== null) {\n    job.due = ${x()} + ${n};\n    job = job.next;\n  }`,
    (x, n) => `  console.log('Step ${n}: ', ${x()}, ' of ', label); // for the log`,
    (x, n) => `  text = label.slice(0, ${n}).concat(String(${x()}));`,
    (x, n, callee) => `  total = total + ${callee}(size + ${n}, text, job);`,
    (x, n) => `  if (globalThis.bcl(\`SET 'Lathe${n}' CYCLE TIME TO \${${x()}}\`) !== 0) {\n    return 0;\n  }`,
  ],
};

/** Routines of twelve statements each, drawn at random, until there are that many lines. */
function source(language, file, lines) {
  const choose = chooser(file);
  const number = () => language.number[choose(language.number.length)];
  const parts = [language.head(file)];
  for (let routine = 0, count = 0; count < lines; routine++) {
    const statement = () =>
      language.statements[choose(language.statements.length)](
        number,
        1 + choose(999),
        `load_${file}_${choose(routine + 1)}`,
      );
    parts.push(
      [language.open(`load_${file}_${routine}`, file), ...Array.from({ length: 12 }, statement), language.close].join(
        '\n',
      ),
    );
    count += parts.at(-1).split('\n').length;
  }
  return `${parts.join('\n')}\n`;
}

export const sclSource = (file, lines) => source(scl, file, lines);

const library = (sourceOf, extension) => (files, lines) =>
  Object.fromEntries(Array.from({ length: files }, (_, file) => [`file${file}.${extension}`, sourceOf(file, lines)]));
export const sclFiles = library(sclSource, 'scl');
export const javascriptFiles = library((file, lines) => source(javascript, file, lines), 'js');

/** Single servers in series, each behind a queue with no limit. */
export function lineModel({ machines = 5, arrivals = 'frequency: E(1)' } = {}) {
  const stages = Array.from(
    { length: machines },
    (_, stage) => `
location Queue${stage} {
  capacity: inf
  queuing: fifo
}
location Machine${stage}
process Part at Queue${stage} {
  routing {
    Part to Machine${stage}
  }
}
process Part at Machine${stage} {
  operation {
    Wait E(0.8)
  }
  routing {
    Part to ${stage + 1 < machines ? `Queue${stage + 1}` : 'Exit'}
  }
}`,
  );
  return `entity Part\narrival Part at Queue0 {\n${arrivals}\n}${stages.join('')}\n`;
}

/** 40,000 entities wait at once for one machine, which takes them by a rule. */
export const crowdModel = (incoming) => `entity Part
attribute Urgency: real
location Store { capacity: inf }
location Machine {
  incoming: ${incoming}
  ${incoming.endsWith('attribute') ? 'incoming_attribute: Urgency' : ''}
}
arrival Part at Store {
  quantity: 40000
  logic { Urgency = Rand(1) }
}
process Part at Store {
  routing { Part to Machine }
}
process Part at Machine {
  operation { Wait 1 }
  routing { Part to Exit }
}
`;

/** A line whose operations have about that many lines of logic in all. */
export function proModelSource(file, lines) {
  const choose = chooser(file);
  const numbers = ['Weight', 'Size', 'Made', 'Times[Size]', 'Clock()', 'Contents(Machine0)', 'Sqrt(Weight)'];
  const number = () => numbers[choose(numbers.length)];
  const statements = [
    (n) => `    Weight = ${number()} * ${n} + (${number()} - ${number()}) / ${n}.5`,
    (n) => `    If ${number()} > ${n} And ${number()} <> 0 Then\n    {\n      Inc Made\n    }\n    Else Dec Made`,
    (n) => `    While Size < ${n % 40} Do\n    {\n      Inc Size\n      Times[Size] = ${number()}\n    }`,
    (n) => `    Use Operator For E(${n}) sec`,
    (n) => `    Display "Step ${n}: " $ ${number()} // for the log`,
    (n) => `    Wait T(1, 2, ${n + 2}) min`,
  ];
  const statement = () => statements[choose(statements.length)](1 + choose(999));
  const operations = [];
  for (let count = 0; count < lines; count += operations.at(-1).split('\n').length + 17) {
    operations.push(['    Size = 1', ...Array.from({ length: 16 }, statement)].join('\n'));
  }
  const names = ['attribute Weight: real', 'attribute Size: integer', 'variable Made: integer'];
  const head = [...names, 'array Times: real[40]', 'resource Operator', ''].join('\n');
  return head + lineModel({ machines: operations.length }).replaceAll('    Wait E(0.8)', () => operations.shift());
}

export const proModelFiles = library(proModelSource, 'promodel');
