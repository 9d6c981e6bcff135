// XCSP 2.0 and 2.1, the XML of the CSP solver competitions from 2006 to 2009.
import { remembered } from '../../basics/remembered.ts';
import { quote } from '../../problem/inputError.ts';
import { limitMessage, LIMITS } from '../../problem/limits.ts';
import type { Variable } from '../../problem/problem.ts';
import type { Progress } from '../../problem/progress.ts';
import { formatCount } from '../../basics/wording/counts.ts';
import { firstTags } from '../model/firstTags.ts';
import {
  checkAllValues,
  countIntegers,
  IntegerDomains,
  type Domain,
} from '../model/integerDomains.ts';
import { Model } from '../model/model.ts';
import type { Parsed } from '../readOptions.ts';
import { childOf, parseXml, xmlError, type Element } from '../xcsp3/xml.ts';
import { ConstraintReader } from './constraints.ts';
import { countTuples, intervalsOf } from './notation.ts';

/** XCSP3 has the same root, but none of these. */
const OWN_TAGS = ['presentation', 'domains', 'relations', 'predicates'];

export function looksLikeXcsp2(text: string): boolean {
  const tags = firstTags(text);
  return tags[0] === 'instance' && OWN_TAGS.some((name) => tags.includes(name));
}

/** The sections that are lists, with the attribute in which each states its length. */
const LISTS = new Map([
  ['domains', 'nbDomains'],
  ['variables', 'nbVariables'],
  ['relations', 'nbRelations'],
  ['predicates', 'nbPredicates'],
  ['functions', 'nbFunctions'],
  ['constraints', 'nbConstraints'],
]);
/** These say nothing about the solutions. */
const REMARKS = ['presentation', 'agents'];

function itemsOf(root: Element, name: string): Element[] {
  const lists = root.children.filter((child) => child.name === `${name}s`);
  const items = lists.flatMap(({ children }) => children);
  const stray = items.find((item) => item.name !== name);
  if (stray) throw xmlError(stray, `<${stray.name}> is no part of <${name}s>.`);
  return items;
}

function byName(elements: readonly Element[]): Map<string, Element> {
  const named = new Map<string, Element>();
  for (const element of elements) {
    const name = element.attributes.name?.trim();
    if (!name) throw xmlError(element, `this <${element.name}> has no name.`);
    if (named.has(name)) throw xmlError(element, `${quote(name)} is declared twice.`);
    named.set(name, element);
  }
  return named;
}

/** A stated count that is wrong may mean that a part of the file was lost. */
function countWarnings(root: Element, domains: ReadonlyMap<Element, Domain>): string[] {
  const wrong: string[] = [];
  const compare = ({ attributes, line }: Element, attribute: string, found: number): void => {
    const stated = attributes[attribute];
    if (stated !== undefined && Number(stated) !== found)
      wrong.push(
        `Line ${line}: ${attribute} is ${quote(stated)}, but the file lists ${formatCount(found)}. What it lists was read.`,
      );
  };
  for (const list of root.children) {
    const attribute = LISTS.get(list.name);
    if (attribute) compare(list, attribute, list.children.length);
  }
  for (const [element, { labels }] of domains) compare(element, 'nbValues', labels.length);
  for (const relation of itemsOf(root, 'relation'))
    if (relation.attributes.semantics !== 'soft')
      compare(relation, 'nbTuples', countTuples(relation));
  return wrong.length > 3
    ? [...wrong.slice(0, 2), `${formatCount(wrong.length - 2)} more stated counts are wrong.`]
    : wrong;
}

export function readXcsp2(text: string, onProgress?: Progress): Parsed {
  const root = parseXml(text);
  if (
    childOf(root, 'quantification') ||
    /^QCSP/.test(childOf(root, 'presentation')?.attributes.type ?? '')
  )
    throw xmlError(
      root,
      'this XCSP 2 instance has quantifiers, which are not read.',
      'unsupported',
    );
  const [declarations, statements] = ['variable', 'constraint'].map((name) => itemsOf(root, name));
  if (declarations.length > LIMITS.variables)
    throw xmlError(root, limitMessage('variables'), 'limit');
  if (statements.length > LIMITS.constraints)
    throw xmlError(root, limitMessage('constraints'), 'limit');
  if (!declarations.length) throw xmlError(root, 'this XCSP 2 instance has no variable.');

  const variables: Variable[] = [];
  const model = new Model(variables);
  const written = byName(itemsOf(root, 'domain'));
  const [shared, domains] = [new IntegerDomains(), new Map<Element, Domain>()];
  const skippedVariables = new Set<string>();
  const sizes = new Map<Element, number>();
  const declared = [...byName(declarations)].map(([name, element]) => {
    const { domain: reference = '' } = element.attributes;
    const domain = written.get(reference);
    if (!domain) throw xmlError(element, `${quote(reference)} is not a declared domain.`);
    return {
      name,
      domain,
      size: remembered(sizes, domain, () => countIntegers(intervalsOf(domain))),
    };
  });
  checkAllValues(declared.map(({ size }) => size));
  for (const { name, domain } of declared) {
    model.attempt('variable', () => {
      variables.push({
        name,
        ...remembered(domains, domain, () => shared.of(intervalsOf(domain))),
      });
    });
    if (variables.at(-1)?.name !== name) skippedVariables.add(name);
  }
  const [reason] = model.finished().skipped ?? [];
  if (!variables.length) throw xmlError(root, `no variable can be read. ${reason.reason}`, 'limit');

  const definitions = ['relation', 'predicate', 'function'].flatMap((name) => itemsOf(root, name));
  const reader = new ConstraintReader(model, byName(definitions), skippedVariables);
  statements.forEach((element, index) => {
    onProgress?.(index / statements.length);
    reader.read(element);
  });
  for (const { name } of root.children)
    if (!LISTS.has(name) && !REMARKS.includes(name)) model.skip(name, 'This element is not read.');
  return { problem: model.finished(), remarks: ['XCSP 2'], warnings: countWarnings(root, domains) };
}
