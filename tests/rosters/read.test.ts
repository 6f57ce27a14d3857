import fc from 'fast-check';
import { zipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { ENCODINGS } from '../../lib/server/people-limits';
import { isRefusal } from '../../lib/server/refusal';
import { readRoster } from '../../lib/server/rosters/read';
import { largeRoster, SAMPLES } from './samples';

const read = (content: string | Uint8Array) => readRoster(Buffer.from(content), 'class.xls');

/** Each person as their values, and each skipped line as its number and reason. */
function outline(content: string | Uint8Array) {
  const { entries, skipped } = read(content);
  return [
    ...entries.map(({ person }) => Object.values(person).filter(Boolean).join('/')),
    ...skipped.map(({ line, reason }) => `${line} ${reason}`),
  ];
}

const MOODLE = [
  'Sample/Müller/smueller@example.org/0012345',
  "Sample Two/O'Example/sexample@example.org/0012346",
];

test.each(
  Object.entries({
    canvas: [
      'Sample/Müller/smueller@example.org/smueller@example.org/0012345/501/Group A',
      "Sample Two/O'Example/sexample/0012346/502/Group B",
      '2 nobody',
      '5 test-student',
    ],
    moodle: MOODLE,
    moodleGerman: MOODLE,
    blackboard: [
      'Sample/Müller/smueller/0012345',
      "Sample Two/O'Example/sexample/0012346",
      '4 test-student',
    ],
    brightspace: [
      'Sample/Müller/smueller@example.org/smueller/0012345',
      "Sample Two/O'Example/sexample/0012346",
    ],
    ilias: [
      'Sample/Müller/smueller@example.org/smueller/0012345',
      "Sample Two/O'Example/sexample@example.org/sexample/0012346",
      'Sample/Tutor/stutor@example.org/stutor',
    ],
  }),
)('reads %s in every usual encoding', (platform, expected) => {
  const text = SAMPLES[platform as keyof typeof SAMPLES];
  const windows = text.replaceAll('\n', '\r\n');
  for (const content of [
    text,
    `\uFEFF${windows}`,
    text.normalize('NFD').replaceAll('\n', '\r'),
    Buffer.from(`\uFEFF${windows}`, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
    Buffer.from(windows, 'latin1'),
  ]) {
    expect(outline(content)).toEqual(expected);
  }
});

test('a guessed encoding is admitted, and can be overruled', () => {
  const bytes = Buffer.from('Name\nA \xc4\xe0', 'latin1');
  expect(read(bytes).isEncodingGuessed).toBe(true);
  expect(readRoster(bytes, '', 'windows-1251').entries[0].person.lastName).toBe('Да');
  for (const encoding of ENCODINGS) {
    expect(readRoster(bytes, '', encoding).entries).toHaveLength(1);
    expect(readRoster(Buffer.from('Name\nA Ä'), '', encoding).entries[0].person.lastName).toBe('Ä');
  }
});

test.each([
  ['a@x.org, b@x.org; C@X.org', ['a@x.org', 'b@x.org', 'c@x.org']],
  ['"Two, One" <a@x.org>; Three Four <b@x.org>', ['One/Two/a@x.org', 'Three/Four/b@x.org']],
  ['One\tTwo\t007\ta@x.org\n- Three Four (b@x.org)', ['One/Two/a@x.org/007', 'Three/Four/b@x.org']],
  ['One Two\nFour, Three\nFive,Six\n0012', ['One/Two', 'Three/Four', 'Five/Six', '0012']],
  ['Two, One\nThree Four <b@x.org>', ['One/Two', 'Three/Four/b@x.org']],
  ['Etunimi;Sukunimi;Sähköposti\nOne;Two;a@x.org', ['One/Two/a@x.org', '1 nobody']],
  ['Class list:\nOne,Two,Three,a@x.org\nOne a@x', ['1 nobody', '2 unclear', '3 bad-address']],
  [
    'sep=;\nWinter term\nName;Vorname;Matr.-Nr.\nTwo;One;="007"\n;;Total',
    ['One/Two/007', '5 nobody'],
  ],
  ['| Name | Email |\n|---|---|\n| One Two | mailto:a@x.org |', ['One/Two/a@x.org']],
  [
    'Name,ID\n"One\nTwo",12.0\nA B,1.23E+08\nC,D,4\nE F,n/a',
    ['One/Two/12', 'E/F', '4 rounded-id', '5 unclear'],
  ],
  [
    `Email, Name\na@x.org, "Two, One"\nEmail, Name\n,${'x'.repeat(201)}`,
    ['One/Two/a@x.org', '3 nobody', '4 too-long'],
  ],
  ['Name,Surname\nOne,Two', ['One/Two']],
  ['Name,Email\n"One Two, Jr."\nThree Four III', ['One/Two, Jr.', 'Three/Four III']],
])('reads %j', (text, expected) => expect(outline(text)).toEqual(expected));

const ONE_TWO = ['One/Two/a@x.org/007'];

test.each([
  ['Brightspace with ids alone', 'OrgDefinedId,End-of-Line Indicator\n#007,#', ['007']],
  ['Brightspace with usernames alone', 'Username,End-of-Line Indicator\n#one,#', ['one']],
  [
    'Canvas without SIS columns',
    'Student,ID,Section,Sheet (7)\nPoints Possible,,,10\n"Two, One",501,A,\n"Student, Test",9,A,',
    ['One/Two/501/A', '2 nobody', '4 test-student'],
  ],
  [
    'Canvas with names in two columns',
    'LastName,FirstName,ID,SIS User ID\nTwo,One,501,007\nStudent,Test,9,',
    ['One/Two/007/501', '3 test-student'],
  ],
  [
    'Canvas in another language',
    'Alumno;ID;ID de usuario de SIS;ID de acceso de SIS\nPuntos posibles;;;\nTwo, One;501;007;one',
    ['One/Two/one/007/501', '2 nobody'],
  ],
  [
    'Moodle in French',
    'Prénom,Nom de famille,Numéro d’identification,Institution,Département,Adresse de courriel\nOne,Two,007,U,,a@x.org',
    ONE_TWO,
  ],
  [
    'Moodle in Spanish',
    'Nombre,Apellido(s),Número de ID,Institución,Departamento,Dirección de correo\nOne,Two,007,U,,a@x.org',
    ONE_TWO,
  ],
  [
    'Moodle in a language without known headings',
    'Имя,Фамилия,Номер,Учреждение,Отдел,Адрес,Итог\nOne,Two,007,U,,a@x.org,-',
    ONE_TWO,
  ],
  [
    'a table that only looks like Moodle’s',
    'First name,Last name,Year,Major,Advisor,Email\nOne,Two,2,Math,Three,a@x.org',
    ['One/Two/a@x.org'],
  ],
  [
    'Blackboard in German',
    'Nachname\tVorname\tBenutzername\tTeilnehmer-ID\nTwo\tOne\tone\t007',
    ['One/Two/one/007'],
  ],
  [
    'a German list',
    'Vorname;Nachname;E-Mail;Übungsgruppe\nOne;Two;a@x.org;G3',
    ['One/Two/a@x.org/G3'],
  ],
  ['ILIAS in French', 'Rôle/Statut;Prénom;Nom;E-mail\nMembre;One;Two;a@x.org', ['One/Two/a@x.org']],
])('reads %s', (_, text, expected) => expect(outline(text)).toEqual(expected));

test('addresses are found under any heading, unless people share them, and the rest is named', () => {
  const text = `First,Last,Advisor,Campus mail,Year
One,Two,t@x.org,a@x.org,1
Three,Four,t@x.org,b@x.org,2`;
  expect(outline(text)).toEqual(['One/Two/a@x.org', 'Three/Four/b@x.org']);
  expect(read(text).unreadColumns).toEqual(['Advisor', 'Year']);
});

test.each([
  [
    'otherFile',
    { name: 'class.xls', kind: 'sheet' },
    zipSync({ 'xl/workbook.xml': new Uint8Array() }),
  ],
  ['otherFile', { name: 'class.xls', kind: 'word' }, Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['otherFile', { kind: 'data' }, '[\n{"email": "a@x.org"}]'],
  ['quotes', { line: 3 }, 'Name,Email\nA B,a@x.org\n"C D,c@x.org\nE F,e@x.org'],
  ['empty', undefined, 'Name,Email\n,\n'],
  ['tooMany', { limit: 10_000 }, largeRoster(10_001)],
  ['tooLarge', undefined, 'x'.repeat(2_000_000)],
])('refuses with %s %j', (key, values, content) => {
  const reason = {
    key: `people.refusals.${key}`,
    ...(values && { values: expect.objectContaining(values) }),
  };
  expect(() => read(content)).toThrow(expect.objectContaining({ reason }));
});

test('a written table comes back as it was, whatever its separator and the order of its columns', () => {
  const name = fc
    .stringMatching(/^[A-ZÄ=+][a-zß'",;| -]{0,8}[a-z]$/)
    .filter((text) => !text.includes('  ') && !/[,;|] "/.test(text));
  const person = fc.record({
    firstName: name,
    lastName: name,
    studentNumber: fc.stringMatching(/^0\d{0,9}$/),
  });
  const columns = fc.shuffledSubarray(['firstName', 'lastName', 'studentNumber'], { minLength: 3 });
  fc.assert(
    fc.property(
      fc.array(person, { minLength: 1 }),
      columns,
      fc.constantFrom(...',;\t|'),
      (people, columns, delimiter) => {
        const { entries } = read(Papa.unparse(people, { columns, delimiter }));
        expect(entries.map(({ person }) => person)).toMatchObject(
          people.map((person) => ({ ...person })),
        );
      },
    ),
  );
});

test('a damaged roster is refused, or gives only what can be stored', () => {
  const junk = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...',;\t|"\n<>@# ') }),
  );
  const damaged = fc
    .tuple(
      fc.constantFrom('', 'A B <a@x.org>\nC,D,c@x.org', ...Object.values(SAMPLES)),
      fc.nat(400),
      fc.nat(40),
      junk,
    )
    .map(([text, at, length, inserted]) => text.slice(0, at) + inserted + text.slice(at + length));
  fc.assert(
    fc.property(fc.oneof(damaged, fc.uint8Array()), (content) => {
      try {
        for (const { person } of read(content).entries) {
          const values = Object.values(person).filter(Boolean);
          expect(values).not.toEqual([]);
          for (const value of values) expect(value).toMatch(/^[^\p{Cc}\p{Cs}]{1,200}$/u);
        }
      } catch (error) {
        if (!isRefusal(error)) throw error;
      }
    }),
    { numRuns: 2000 },
  );
});
