// Tells the declarations of a text from its constraints, whichever way a course writes them.
import { quote } from '../inputError.ts';
import { checkLimit } from '../limits.ts';
import { clausesOf, isCondition, withoutComments, type CommentPiece } from './clauses.ts';
import { declarationIn, namesListed, type Declaration } from './declarations.ts';
import { QUOTED } from './domain.ts';
import { contentLines, FULL_STOP, headingOf, without, type Section } from './layout.ts';
import { wordsIn } from './names.ts';
import { noteOn, type Note } from './notes.ts';
import {
  cut,
  hideNested,
  hideQuoted,
  spanOf,
  splitAt,
  unquotedAny,
  unwrapped,
  type Piece,
} from './pieces.ts';
import { plainNotation } from './plainNotation.ts';
import { withSignedValues } from './signedValues.ts';

export interface Statement extends Piece {
  readonly name?: string;
}

export interface TextOutline {
  /** The text after `plainNotation`. Every piece is a stretch of it. */
  readonly plain: string;
  /** Lists of names that get their domains elsewhere. */
  readonly listed: readonly Piece[];
  readonly declarations: readonly Declaration[];
  readonly statements: readonly Statement[];
  readonly comments: readonly CommentPiece[];
  readonly notes: readonly Note[];
  /** Whether it has something that a lone formula has not, such as "var" or a heading. */
  readonly isNetwork: boolean;
}

const NAMED = new RegExp(
  `^(${QUOTED}|[^\\s:"(){}[\\]]+(?:\\[\\d+\\][^\\s:"()]*)*|[^\\s:"()]+(?=:\\s))\\s*:`,
);
const FOR_ALL = /,?\s*\(?\bfor\s+(?:all|each|every)\b[\w\s]*\)?$|\s+each$/i;
const SET = /^(?:[{[⟦](?!\s*\()|(?:list\()?range\s*\()|^\S+\s*(?:\.\.|…)\s*\S+$/;
const OPERATOR =
  /\s(?:and|or|xor|implies|iff)\s.*[=<>≠≤≥∈]|[∧∨→⇒↔&|]|\/\\|\\\/|[-=]>|\s(?:and|or)\s+not\b/i;

class Outliner {
  readonly listed: Piece[] = [];
  readonly declarations: Declaration[] = [];
  readonly statements: Statement[] = [];
  readonly notes: Note[] = [];
  isNetwork = false;
  /** Declarations such as "x in 1..3", which are constraints if x has its values from elsewhere. */
  private readonly tentative = new Map<Declaration, Piece>();
  /** Statements such as "x: a=1", which are declarations if x has its values from nowhere else. */
  readonly doubtful = new Map<Statement, Declaration>();
  readonly known = new Set<string>();

  private hasVar = false;

  constructor(
    private readonly text: string,
    private section: Section | null,
  ) {}

  read(lines: readonly Piece[], given: readonly string[] | null): void {
    for (const line of lines) this.line(line);
    this.settle(given);
  }

  private line(written: Piece): void {
    const line = without(written, /[;,]$|(?<=[)\]}])\.$/);
    const heading = headingOf(line.text, this.text);
    const rest = cut(line, heading?.[0].length);
    if (heading && !this.isName(heading, rest)) {
      this.section = heading[1] ? 'variables' : heading[2] ? 'domains' : 'constraints';
      this.isNetwork = true;
      return this.content(rest, this.section, true);
    }
    const [head, letter] = /^([XVDC])\s*=\s*(?=[{[])/.exec(line.text) ?? [];
    const set = cut(line, head?.length);
    if (
      (letter === 'C' || /^\{_*\}$/.test(hideNested(line.text))) &&
      this.section !== 'domains' &&
      isCondition(set.text)
    )
      return this.content(set, 'constraints', true);
    const isFirst = !this.known.size && !this.section;
    if (
      /[XV]/.test(letter ?? '') &&
      isFirst &&
      !/^[^}\]]*[{[,]\s*-?\d/.test(set.text) &&
      /(?:^|[\n,;])\W*(?:D|dom)\S*\s*[=:]/i.test(this.text)
    ) {
      const [names, ...others] = splitAt(line, /[,;]/g);
      this.content(names, 'variables');
      return others.forEach((part) => this.line(part));
    }
    this.content(line, this.section);
  }

  /** After "var" lines "domain: x < 3" is a constraint, and with no list of variables "values: 1..3" is a variable. */
  private isName([heading, variables, domains]: RegExpExecArray, rest: Piece): boolean {
    if (!rest.text) return false;
    if (this.hasVar || (heading.endsWith('=') && !SET.test(rest.text))) return true;
    if (domains)
      return !/\bvar(?:iable)?s?\b|\b[XV]\s*=/i.test(this.text) && !declarationIn(unwrapped(rest));
    return /^-?\d/.test(rest.text) && (Boolean(variables) || !isCondition(rest.text));
  }

  private content(piece: Piece, section: Section | null, isAfterHeading = false): void {
    if (!piece.text) return;
    if (
      section === 'variables' &&
      !isCondition(piece.text.replace(/^[XV]\s*=/, '')) &&
      !/:/.test(piece.text)
    ) {
      const list = unwrapped(
        cut(without(piece, FULL_STOP), /^[XV]\s*=/.exec(piece.text)?.[0].length),
      );
      for (const name of namesListed(list.text)) this.known.add(name);
      if (!/,|\.\.|…/.test(list.text) && /\p{Ll}{2,} +\p{Ll}{2,}/u.test(list.text))
        this.notes.push(
          noteOn(spanOf(list), `Each word of ${quote(list.text)} is read as a variable.`),
        );
      this.isNetwork = true;
      return void this.listed.push(list);
    }
    if (section === 'domains') piece = without(without(piece, FULL_STOP), FOR_ALL);
    const inner = unwrapped(
      cut(piece, section === 'constraints' ? /^C\s*=\s*(?=[{[])/.exec(piece.text)?.[0].length : 0),
    );
    const isWrapped =
      /^(?:C\s*=\s*)?[{[]/.test(piece.text) &&
      inner.offset > piece.offset &&
      /^[^{[]*[{[]_*[}\]]$/.test(hideNested(piece.text));
    if (
      isWrapped &&
      (section === 'constraints' ||
        (isAfterHeading && /^[^\s,]*\D\s*:|^\p{L}\w*\s*:/u.test(inner.text)))
    )
      return splitAt(inner, /\n/g).forEach((line) => this.content(line, section));
    const isVar = /^var\s/i.test(piece.text);
    const clauses = clausesOf(piece, !isVar && !section);
    for (const clause of clauses)
      this.clause(
        clause,
        isVar && !isCondition(declarationIn(clause)?.domain.text ?? '') && clause.text.includes(':')
          ? 'domains'
          : section,
      );
  }

  private declare(declaration: Declaration): void {
    this.declarations.push(declaration);
    for (const name of declaration.names) checkLimit('variables', this.known.add(name).size);
  }

  private clause(clause: Piece, section: Section | null): void {
    if (/^var\s/i.test(clause.text)) {
      this.hasVar = this.isNetwork = true;
      const rest = cut(clause, 3);
      const colon = hideQuoted(rest.text).indexOf(':');
      const found = declarationIn(rest);
      const names = namesListed(rest.text.slice(0, Math.max(colon, 0)).replace(/[()]/g, ' '));
      // Before a colon, a name may have any characters.
      return this.declare(
        found ?? { names: names.length ? names : [''], sign: ':', domain: cut(rest, colon + 1) },
      );
    }
    const found = declarationIn(clause);
    const isValues =
      found && !isCondition(found.domain.text) && !OPERATOR.test(hideNested(found.domain.text));
    if (found && isValues && section !== 'constraints') {
      const { sign, domain } = found;
      if (section || sign === 'D' || (sign === '=' && SET.test(domain.text)))
        return this.declare(found);
      const mentionsVariable =
        /[-+*/|(]/.test(domain.text) &&
        /\s/.test(domain.text) &&
        domain.text.split(/[^\p{L}\d_]+/u).some((word) => this.known.has(word));
      if (sign === ':' && !mentionsVariable) {
        if (/^\p{Lu}\p{Ll}{3,}[\s\d]*:[\p{L}\s]+$/u.test(clause.text))
          this.notes.push(
            noteOn(
              spanOf(clause),
              `${quote(clause.text)} is read as a variable and its values.`,
              `# ${clause.text}`,
            ),
          );
        return this.declare(found);
      }
      if (sign !== ':' && sign !== '=')
        return void (this.tentative.set(found, clause), this.declarations.push(found));
    }
    if (section === 'domains' && !isCondition(clause.text))
      return this.declare({ names: [], sign: ':', domain: clause });
    this.state(clause);
    if (found && found.sign !== '=' && section !== 'constraints')
      this.doubtful.set(this.statements[this.statements.length - 1], found);
  }

  private state(clause: Piece): void {
    const [head = '', name] = /^\d+:\d|^all_?diff\w*\s*:[^=<>≠(]*$/i.test(clause.text)
      ? []
      : (NAMED.exec(clause.text) ?? []);
    const body = cut(without(clause, FULL_STOP), head.length);
    this.statements.push({
      ...cut(body, /^constraint\s+(?=[\p{L}\d(|])(?!in\b)/u.exec(body.text)?.[0].length),
      name: name && unquotedAny(name),
    });
  }

  /** Decides on the tentative declarations. `given` names the variables that have fields of their own. */
  private settle(given: readonly string[] | null): void {
    const taken = new Set([...this.known].map((name) => name.toLowerCase()));
    const isOnlyCondition = given && !this.statements.length;
    const constraints = new Set<Declaration>();
    for (const [declaration, clause] of this.tentative) {
      const { names, sign, domain } = declaration;
      const isTaken = (name: string): boolean =>
        this.known.has(name) ||
        (this.hasVar && taken.has(name.toLowerCase())) ||
        (sign === '≤' && Boolean(given?.includes(name)));
      const isListed =
        names.every(
          (name) =>
            !this.declarations.some(
              (other) =>
                other !== declaration &&
                !this.tentative.has(other) &&
                (!other.names.length || other.names.includes(name)),
            ),
        ) && this.listed.length > 0;
      const isRelative = given?.some((name) => domain.text.split(/\W+/).includes(name));
      if (isListed || !(names.some(isTaken) || isOnlyCondition || isRelative))
        names.forEach((name) => this.known.add(name));
      else {
        constraints.add(declaration);
        this.state(clause);
      }
    }
    const kept = this.declarations.splice(0).filter((declaration) => !constraints.has(declaration));
    for (const declaration of kept) this.declarations.push(declaration);
    this.statements.sort((one, other) => one.offset - other.offset);
  }
}

/** Whether a condition names a declared variable. A title such as "Snow is coming" names none. */
export function constrainsVariable({ declarations, statements }: TextOutline): boolean {
  const names = new Set(declarations.flatMap(({ names: own }) => own.flatMap(wordsIn)));
  return statements.some(({ text }) => wordsIn(text).some((word) => names.has(word)));
}

/** For the formula bar, `given` names the variables whose domains are in other fields. A text may start within a `section`. */
export function outline(
  written: string,
  given: readonly string[] | null = null,
  section: Section | null = null,
): TextOutline {
  const plain = plainNotation(written);
  const [text, comments] = withoutComments(plain, written);
  const outliner = new Outliner(text, section);
  outliner.read(contentLines(text, !given, outliner.notes), given);
  const { listed, notes, isNetwork, known } = outliner;
  const parts = withSignedValues(text, outliner, [...known, ...(given ?? [])]);
  return { ...parts, plain, listed, comments, notes, isNetwork };
}
