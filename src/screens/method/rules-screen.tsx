import { useState, type FormEvent } from 'react';
import { fill, join, type Text } from '@/i18n/text';
import { LONGEST_NAME, MOST_RULES } from '@/methods/rules/limits';
import type { RuleSet } from '@/methods/rules/rule-set';
import { TextField } from '@/ui/controls/fields';
import { OpenTextFile } from '@/ui/files/open-text-file';
import { navigate, useRoute } from '@/ui/navigation/routing';
import { Answered, Notice } from '@/ui/states/states';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer, useChange } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import type { Api } from '@/worker/api';
import { MethodNav } from './method-nav';
import { RuleFields, ruleOn, type DraftRule, type Shelves } from './rule-fields';
import { r } from './rules-messages';
import './method.css';

interface EditorProps {
  /** Both are absent for a new set. */
  id?: string;
  set?: RuleSet;
  shelves: Shelves;
}

/** The first indicator with a limit of its own that no rule has yet. */
function nextRule(shelves: Shelves, rules: DraftRule[]): DraftRule[] {
  const isFree = (id: string) => rules.every(({ indicator }) => indicator !== id);
  const free = shelves.flatMap(({ indicators }) => indicators).find(({ id, limit }) => limit && isFree(id));
  return free ? [ruleOn(free, Math.max(-1, ...rules.map(({ key }) => key)) + 1)] : [];
}

/** A field that shows a complaint still holds its last good number, which must not be saved in its place. */
const placeOfInvalid = (form: HTMLFormElement) =>
  [...form.querySelectorAll('fieldset')].findIndex((rule) => rule.querySelector('[aria-invalid=true]'));

function Editor({ id, set, shelves }: EditorProps) {
  const t = useText();
  const { town, href } = useTown();
  const { change, isPending } = useChange();
  // Until it is touched the form follows what is stored; after that, no other tab takes it away.
  const [draft, setDraft] = useState<{ name: string; rules: DraftRule[] }>();
  const { name, rules } = draft ?? {
    name: set?.name ?? '',
    rules: set?.rules.map((rule, key) => ({ ...rule, key })) ?? nextRule(shelves, []),
  };
  const setName = (typed: string) => setDraft({ name: typed, rules });
  const setRules = (changed: DraftRule[]) => setDraft({ name, rules: changed });
  const [problem, setProblem] = useState<Text>();

  const storeAndShow = (step: (api: Api) => Promise<string | undefined>) => {
    let stored: string | undefined;
    change(
      async (api) => (stored = await step(api)),
      () => stored && navigate(href(stored)),
    );
  };
  const submit = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    const lacking = Math.max(
      rules.findIndex(({ limit }) => limit === undefined),
      placeOfInvalid(event.currentTarget),
    );
    if (!name.trim()) return setProblem(r.needsName);
    if (lacking >= 0) return setProblem(fill(r.needsLimit, { number: lacking + 1 }));
    const whole = rules.map(({ indicator, relation, limit = NaN }) => ({ indicator, relation, limit }));
    storeAndShow((api) => api.rules.save(town.space, id, { name: name.trim(), rules: whole }));
  };
  const open = (content: Uint8Array, file: string) =>
    storeAndShow(async (api) => {
      const outcome = await api.rules.open(town.space, content);
      if ('id' in outcome) return outcome.id;
      setProblem(join([file, outcome.reason], ': '));
      return undefined;
    });

  return (
    <form className="stack rules-editor" onSubmit={submit}>
      <h2>{t(r.title)}</h2>
      <p className="prose">{t(r.intro)}</p>
      <div className="card stack">
        <TextField
          label={t(r.name)}
          placeholder={t(r.nameExample)}
          maxLength={LONGEST_NAME}
          value={name}
          onChange={setName}
        />
        <div className="ruled">
          {rules.map((rule, at) => (
            <RuleFields
              key={rule.key}
              rule={rule}
              number={at + 1}
              shelves={shelves}
              onChange={(changed) => setRules(rules.map((each) => (each === rule ? changed : each)))}
              onRemove={rules.length > 1 ? () => setRules(rules.filter((each) => each !== rule)) : undefined}
            />
          ))}
        </div>
        {rules.length < MOST_RULES && (
          <div>
            <button type="button" className="button" onClick={() => setRules([...rules, ...nextRule(shelves, rules)])}>
              {t(r.addRule)}
            </button>
          </div>
        )}
      </div>
      <div role="alert">{problem && <Notice tone="poor">{t(problem)}</Notice>}</div>
      <div className="row">
        <button className="button primary" disabled={isPending}>
          {t(r.save)}
        </button>
        {!set && (
          <OpenTextFile className="button" onOpen={open}>
            {t(r.fromFile)}
          </OpenTextFile>
        )}
      </div>
    </form>
  );
}

export default function RulesScreen() {
  const { town } = useTown();
  const { params } = useRoute();
  const query = useAnswer(['rules', town.space, params.set], async (api) => {
    const editing = await api.rules.editing(town.space, params.set);
    return { ...editing, id: editing.set && params.set, asked: params.set };
  });
  return (
    <div className="stack under-pills">
      <MethodNav current={query.data?.id ?? 'own-rules'} />
      <Answered query={query}>{(editing) => <Editor key={editing.asked} {...editing} />}</Answered>
    </div>
  );
}
