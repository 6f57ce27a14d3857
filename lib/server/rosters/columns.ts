import type { Role } from '../generated/enums';
import type { Cells } from './cells';

type Field = keyof Cells;

/** Only the letters, so that "E-Mail-Adresse" and "e_mail adresse" are one heading. */
const lettersOf = (text: string) => text.normalize('NFKD').toLowerCase().replace(/\P{L}/gu, '');

/** Beside one part of a name, this is the other part. */
const JUST_NAME = /^(name|nom|nombre|nome|naam)$/;

/** In English, German, French, Spanish, Italian, Portuguese and Dutch. */
const HEADINGS: [Field, RegExp][] = [
  ['firstName', /^(first(name)?|givennames?|forenames?|vornamen?|prenom|voornaam)$/],
  ['lastName', /^(last(name)?|surname|familyname|nachname|familienname)$/],
  ['lastName', /^(nomdefamille|apellidos?|cognome|sobrenome|apelido|achternaam)$/],
  ['name', JUST_NAME],
  ['name', /^((full|student|display|sortable|vollstandiger)name|student|teilnehmer(in)?)$/],
  ['name', /^(name)?(lastfirst|firstlast)$/],
  ['email', /^(student|primary)?e?mail(address|adresse?)?$/],
  [
    'email',
    /^((adresse|direccion|indirizzo|endereco)(de)?)?(courriel|correo|email)(electronico)?$/,
  ],
  ['username', /^(username|(sis)?login(id|name)?|netid|benutzername|anmeldename|sisanmeldeid)$/],
  ['username', /^(identifiant|nomdutilisateur|(nombrede|nomede)?usuario|gebruikersnaam)$/],
  ['studentNumber', /^(sis(user|benutzer)id|orgdefinedid|id(number|nummer))$/],
  ['studentNumber', /^(student(en)?(id|number|nummer|no)|teilnehmerid)$/],
  ['studentNumber', /^(matriculation(number|no)?|matr(ikel)?(nummer|nr)|matric(ule|ula|ola))$/],
  ['studentNumber', /^(numerode?(id|identification|identificacao)|codiceidentificativo)$/],
  ['platformId', /^id$/],
  ['section', /^(sections?|groups?|abschnitt|(u|ue)bungsgruppen?|gruppen?|tutorium)$/],
  ['role', /^(roles?|rollen?|rol|ruolo)(status|statut|estado|stato)?$/],
];

/** These platforms translate their headings, but keep the order. */
const LEADING_COLUMNS = {
  canvas: ['name', 'platformId', 'studentNumber', 'username'],
  moodle: ['firstName', 'lastName', 'studentNumber', undefined, undefined, 'email'],
} satisfies Record<string, (Field | undefined)[]>;

export interface Layout {
  /** What each column holds; undefined for those that we don't read. */
  fields: (Field | undefined)[];
  platform?: 'canvas' | 'brightspace';
}

const isSisId = (heading = '') => /^sis\p{L}+id$|^id\p{L}+sis$/u.test(heading);

/** Canvas leaves out its SIS columns for some teachers, but numbers each assignment. */
function platformOf(row: string[], headings: string[]): Layout['platform'] {
  if (headings.some((heading) => /^(orgdefinedid|endoflineindicator)$/.test(heading))) {
    return 'brightspace';
  }
  const hasGrades = headings.includes('currentscore') || row.some((cell) => /\(\d+\)$/.test(cell));
  const isCanvas = headings.some(isSisId) || (headings.includes('section') && hasGrades);
  return isCanvas && headings.includes('id') ? 'canvas' : undefined;
}

/** For headings in a language that we don't know. */
function byPosition(headings: string[], below: string[]): (Field | undefined)[] {
  if (headings[1] === 'id' && isSisId(headings[2]) && isSisId(headings[3])) {
    return LEADING_COLUMNS.canvas;
  }
  const { moodle } = LEADING_COLUMNS;
  const isMoodle =
    moodle.every((_, column) => headings[column]) &&
    below.slice(0, 2).every((cell) => /^\D+$/.test(cell)) &&
    below.findIndex((cell) => cell.includes('@')) === moodle.indexOf('email');
  return isMoodle ? moodle : [];
}

function fieldsOf(headings: string[], below: string[]): (Field | undefined)[] {
  const named = headings.map((heading) => HEADINGS.find(([, is]) => is.test(heading))?.[0]);
  const namesPeople = named.some((field) => field === 'name' || field === 'lastName');
  const guessed = namesPeople ? [] : byPosition(headings, below);
  return named.map((field, column) => field ?? guessed.at(column));
}

/** How a table is laid out if `row` holds its headings. Of two like columns, the first counts. */
export function layoutOf(row: string[], below: string[]): Layout {
  const headings = row.map(lettersOf);
  const platform = platformOf(row, headings);
  const named = fieldsOf(headings, below);
  const [hasFirst, hasLast] = [named.includes('firstName'), named.includes('lastName')];
  const fields = named.map((field, column) => {
    if (!field || named.indexOf(field) < column) return undefined;
    if (JUST_NAME.test(headings[column]) && hasFirst !== hasLast) {
      return hasFirst ? 'lastName' : 'firstName';
    }
    if (field !== 'platformId' || platform === 'canvas') return field;
    return named.includes('studentNumber') ? undefined : 'studentNumber';
  });
  return { fields, platform };
}

/** The column that has everyone's own address, under whatever heading, if only one does. */
export function columnOfAddresses(rows: string[][], { fields }: Layout): number | undefined {
  const columns = [...fields.keys()].filter((column) => {
    const addresses = rows.map((row) => row.at(column) ?? '').filter((cell) => cell.includes('@'));
    const isPersonal = new Set(addresses).size > rows.length / 2;
    return !fields[column] && isPersonal;
  });
  return columns.length === 1 ? columns[0] : undefined;
}

const ROLE_WORDS: [Role, RegExp][] = [
  ['assistant', /tutor|tuteur|assist|^ta$|nonediting|ohnebearbeitung|grader/],
  ['instructor', /admin|instructor|teacher|trainer|do[cz]ent|lehr|leit|enseignant|profes/],
  ['student', /student|studier|member|mitglied|teilnehm|learner|participant|tudiant|mi?embr/],
];

/** Undefined for observers, guests, those on a waiting list, and words that we don't know. */
export function roleNamed(word: string): Role | undefined {
  return ROLE_WORDS.find(([, names]) => names.test(lettersOf(word)))?.[0];
}
