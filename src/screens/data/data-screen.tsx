import { useState, type ReactNode } from 'react';
import { formatMoney } from '@/i18n/format';
import { findSample } from '@/samples/catalogue';
import { OWN_SPACE } from '@/statements/import-record';
import { STATEMENT_NAMES } from '@/statements/model';
import { FileButton } from '@/ui/import/file-button';
import { TemplateButton } from '@/ui/import/template-button';
import { useBackUp } from '@/ui/keeping/backups';
import { useIsHandout } from '@/ui/keeping/handout';
import { common } from '@/ui/words/messages';
import { GetFiles } from '@/ui/monitor/get-files';
import { useLanguage } from '@/ui/keeping/preferences';
import { numberParam, townHref, useRoute } from '@/ui/navigation/routing';
import { Answered, Empty, Notice } from '@/ui/states/states';
import { AddTown } from '@/ui/towns/add-town';
import { SpaceTag } from '@/ui/towns/space-tag';
import { useAnswer, useStatus } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import type { Api } from '@/worker/api';
import { CoverageSection } from './coverage';
import { m } from './messages';
import { RemoveButton } from './remove-button';
import './data.css';

type Holdings = Awaited<ReturnType<Api['holdings']['holdings']>>;

const FEW_IMPORTS = 8;
const KIND_NAMES = { ...STATEMENT_NAMES, summary: common.summaryTable, register: m.register };

function Listing({ title, children }: { title: string; children: ReactNode[] }) {
  if (children.length === 0) return null;
  return (
    <section className="stack-tight">
      <h2>{title}</h2>
      <ul className="plain-list ruled holdings">{children}</ul>
    </section>
  );
}

function Imports({ imports }: Pick<Holdings, 'imports'>) {
  const t = useText();
  const language = useLanguage();
  const [all, setAll] = useState(false);
  const shown = imports.filter(({ warnings }, index) => all || index < FEW_IMPORTS || warnings.length > 0);
  const rows = shown.map(({ id, fileName: name, importedAt, kinds, hasNames, hasPlans, hasLoans, warnings }) => (
    <li key={id}>
      <div className="stack-tight">
        <p>
          {name}
          <span className="muted tiny">
            {[
              ...kinds.map((kind) => t(KIND_NAMES[kind])),
              hasPlans && t(m.plan),
              hasLoans && t(m.loans),
              hasNames && t(m.names),
              new Date(importedAt).toLocaleDateString(language === 'cs' ? 'cs' : 'en-GB'),
            ]
              .filter(Boolean)
              .join(' · ')}
          </span>
        </p>
        {warnings.map((warning, index) => (
          <Notice key={index} tone="fair">
            {t(warning)}
          </Notice>
        ))}
      </div>
      <RemoveButton label={t(common.remove)} name={name} step={(api) => api.holdings.removeImport(id)} />
    </li>
  ));
  const more = (
    <li key="more">
      <button className="link-button" onClick={() => setAll(true)}>
        {t(m.showAll, { count: imports.length })}
      </button>
    </li>
  );
  return <Listing title={t(m.imports)}>{shown.length < imports.length ? [...rows, more] : rows}</Listing>;
}

function Backup({ isEmpty }: { isEmpty: boolean }) {
  const t = useText();
  const { backUp, isPending } = useBackUp();
  return (
    <section className="card stack">
      <h2>{t(m.backup)}</h2>
      <p className="muted small">{t(m.backupNote)}</p>
      <div className="row">
        {!isEmpty && (
          <button className="button primary" disabled={isPending} onClick={backUp}>
            {t(common.downloadBackup)}
          </button>
        )}
        <FileButton accept=".zip">{t(m.restore)}</FileButton>
        {!isEmpty && (
          <RemoveButton
            isProminent
            label={t(m.clear)}
            name={t(m.everything)}
            warning={t(m.clearWarning)}
            step={(api) => api.holdings.clear()}
          />
        )}
      </div>
    </section>
  );
}

export default function DataScreen() {
  const t = useText();
  const status = useStatus().data;
  const { params } = useRoute();
  const isHandout = useIsHandout();
  const samples = status?.samples.flatMap((id) => findSample(id) ?? []) ?? [];
  return (
    <div className="stack-loose">
      <div className="stack">
        <h1>{t(m.title)}</h1>
        <p className="prose">{t(isHandout ? m.handoutIntro : m.intro)}</p>
        <GetFiles>
          <AddTown className="button" />
          <TemplateButton className="button" />
        </GetFiles>
      </div>
      <Answered query={useAnswer(['holdings'], (api) => api.holdings.holdings())}>
        {({ imports, plans, layouts, typed, spacesWithWork, isEmpty }) => (
          <>
            {isEmpty && !status?.townCount && (
              <Empty title={t(m.empty)}>
                <p>{t(m.emptyHelp)}</p>
                <a href="#/">{t(m.toSamples)}</a>
              </Empty>
            )}
            <CoverageSection space={params.in} first={numberParam(params.town)} />
            <Imports imports={imports} />
            <Listing title={t(m.plans)}>
              {plans.map(({ town, year, file, revenue, expenditure }) => (
                <li key={`${town.ico} ${year}`}>
                  <p>
                    {town.name}, {year}
                    <span className="muted tiny">
                      {[
                        revenue !== undefined && t(m.plannedRevenue, { amount: formatMoney(revenue) }),
                        expenditure !== undefined && t(m.plannedExpenditure, { amount: formatMoney(expenditure) }),
                        file,
                      ]
                        .filter(Boolean)
                        .join(' · ')}
                    </span>
                  </p>
                </li>
              ))}
            </Listing>
            <Listing title={t(m.layouts)}>
              {layouts.map(({ id, fileName: name }) => (
                <li key={id}>
                  <p>{t(m.layoutOf, { name })}</p>
                  <RemoveButton label={t(m.forget)} name={name} step={(api) => api.holdings.forgetLayout(id)} />
                </li>
              ))}
            </Listing>
            <Listing title={t(m.typed)}>
              {typed.map(({ ico, name }) => (
                <li key={ico}>
                  <a href={townHref(ico, 'figures')}>{name}</a>
                  <RemoveButton
                    label={t(common.remove)}
                    name={name}
                    what={t(m.typedFor, { name })}
                    warning={t(m.typedWarning, { name })}
                    step={(api) => api.notes.forgetTyped(OWN_SPACE, ico)}
                  />
                </li>
              ))}
            </Listing>
            <Listing title={t(m.samples)}>
              {samples.map(({ id, name, opensOn }) => (
                <li key={id}>
                  <p>
                    <a href={townHref(opensOn.ico, opensOn.page, { in: id })}>{t(name)}</a> <SpaceTag many space={id} />
                    <span className="muted tiny">{t(m.samplesNote)}</span>
                  </p>
                  <RemoveButton
                    label={t(common.remove)}
                    name={t(name)}
                    warning={spacesWithWork.includes(id) ? t(m.sampleWarning, { name }) : undefined}
                    step={(api) => api.holdings.clear(id)}
                  />
                </li>
              ))}
            </Listing>
            <Backup isEmpty={isEmpty} />
          </>
        )}
      </Answered>
    </div>
  );
}
