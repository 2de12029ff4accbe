import { useEffect, useId, useState, type InputHTMLAttributes, type ReactNode } from 'react';
import { formatNumber } from '@/i18n/format';
import { parseTyped } from '@/i18n/parse-typed';
import { askBeforeClosing } from '../keeping/closing';
import { common } from '../words/messages';
import { useLanguage } from '../keeping/preferences';
import { useText } from '../words/use-text';
import './fields.css';

export interface Option<Id> {
  id: Id;
  name: string;
  /** Options of one group must follow each other. */
  group?: string;
}

interface ChoiceProps<Id> {
  label: string;
  value: Id;
  options: Option<Id>[];
  onChange(id: NoInfer<Id>): void;
}

export function Select<Id extends string | number>({
  label,
  value,
  options,
  onChange,
  hideLabel,
}: ChoiceProps<Id> & { hideLabel?: boolean }) {
  const id = useId();
  const groups = [...new Set(options.map(({ group }) => group))];
  const optionsIn = (group: string | undefined) =>
    options
      .filter((option) => option.group === group)
      .map((option) => (
        <option key={option.id} value={option.id}>
          {option.name}
        </option>
      ));
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <select
        id={id}
        value={value}
        onChange={({ target }) => onChange((options[target.selectedIndex] as Option<Id>).id)}
      >
        {groups.map((group) =>
          group === undefined ? (
            optionsIn(group)
          ) : (
            <optgroup key={group} label={group}>
              {optionsIn(group)}
            </optgroup>
          ),
        )}
      </select>
    </div>
  );
}

export const yearOptions = (years: number[]): Option<number>[] =>
  years.map((year) => ({ id: year, name: String(year) }));

export function Segmented<Id extends string>({ label, value, options, onChange }: ChoiceProps<Id>) {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {options.map(({ id, name }) => (
        <button key={id} type="button" aria-pressed={id === value} onClick={() => onChange(id)}>
          {name}
        </button>
      ))}
    </div>
  );
}

export function Checkbox({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ReactNode;
}) {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      <span>{children}</span>
    </label>
  );
}

interface TextFieldProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  label: string;
  hideLabel?: boolean;
  suffix?: string;
  hint?: string;
  problem?: string;
  onChange(value: string): void;
}

export function TextField({ label, hideLabel, suffix, hint, problem, onChange, ...input }: TextFieldProps) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <div className={problem === undefined ? 'field-box' : 'field-box is-invalid'}>
        <input
          id={id}
          autoComplete="off"
          aria-invalid={problem !== undefined}
          aria-describedby={`${id}-suffix ${id}-note`}
          onChange={({ target }) => onChange(target.value)}
          {...input}
        />
        <span id={`${id}-suffix`}>{suffix}</span>
      </div>
      <span id={`${id}-note`} className={problem ? 'field-problem' : 'field-hint'} aria-live="polite">
        {problem ?? hint}
      </span>
    </div>
  );
}

interface NumberFieldProps extends Pick<TextFieldProps, 'label' | 'hideLabel' | 'suffix' | 'hint' | 'placeholder'> {
  value: number | undefined;
  /** Undefined for an emptied field. Never called with anything invalid. */
  onChange(value: number | undefined): void;
  /** What a typed 1 stands for: a million, or a hundredth. `min` and `max` are as typed. */
  scale?: number;
  min?: number;
  max?: number;
  whole?: boolean;
  /** Report only on leaving the field or pressing Enter. */
  lazy?: boolean;
}

export function NumberField({
  value,
  onChange,
  scale = 1,
  min = -1e13,
  max = 1e13,
  whole,
  lazy,
  ...field
}: NumberFieldProps) {
  const t = useText();
  const language = useLanguage();
  const [draft, setDraft] = useState<string>();
  const isWaiting = lazy === true && draft !== undefined;
  useEffect(() => askBeforeClosing(() => isWaiting), [isWaiting]);
  const problemOf = (input: string) => {
    const typed = parseTyped(input, language);
    if (typed === undefined) return undefined;
    if (Number.isNaN(typed)) return t(common.notANumber);
    if (typed < min || typed > max)
      return t(common.outOfRange, { min: formatNumber(min, 2, 0), max: formatNumber(max, 2, 0) });
    return whole && !Number.isInteger(typed) ? t(common.wholeNumber) : undefined;
  };
  const report = (input: string) => {
    const typed = parseTyped(input, language);
    if (!problemOf(input)) onChange(typed === undefined ? undefined : Number((typed * scale).toPrecision(15)));
  };
  const settle = () => {
    if (draft === undefined || problemOf(draft)) return;
    if (lazy) report(draft);
    setDraft(undefined);
  };
  // A year takes no thousands separator.
  const shown = (number: number) => (whole && max < 1e4 ? String(number) : t(formatNumber(number / scale, 4, 0)));
  return (
    <TextField
      {...field}
      className="number"
      inputMode={min < 0 ? 'text' : 'decimal'}
      value={draft ?? (value === undefined ? '' : shown(value))}
      problem={draft === undefined ? undefined : problemOf(draft)}
      onChange={(input) => {
        setDraft(input);
        if (!lazy) report(input);
      }}
      onBlur={settle}
      onKeyDown={({ key }) => key === 'Enter' && settle()}
    />
  );
}
