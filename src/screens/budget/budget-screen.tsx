import { useCallback, useEffect, useRef, useState } from 'react';
import { barsLegend } from '@/exports/chart-legend';
import { join } from '@/i18n/text';
import { barsHeight, BarsPlot } from '@/ui/charts/bars-plot';
import { ChartCard } from '@/ui/charts/chart-card';
import type { PlotSize } from '@/ui/charts/plot-frame';
import { useRoute } from '@/ui/navigation/routing';
import { Answered } from '@/ui/states/states';
import { useTown } from '@/ui/towns/town-context';
import { useAnswer } from '@/ui/answers/use-api';
import { useText } from '@/ui/words/use-text';
import type { BudgetStory } from '@/views/budget/budget-story';
import type { BarsView } from '@/views/budget/money-flow';
import { BudgetExplorer, EXPLORER_PARAMS } from './budget-explorer';
import { BudgetNav } from './budget-nav';
import { ToldSection } from './told-section';

const LAYOUT_MS = 100;

function BarsSection({ view: { headline, sentences, chart, table } }: { view: BarsView }) {
  const t = useText();
  const plot = useCallback((size: PlotSize) => <BarsPlot bars={chart} size={size} />, [chart]);
  return (
    <section className="stack">
      <h2>{t(headline)}</h2>
      <ChartCard
        title={t(chart.title)}
        unit={t(chart.unit)}
        reading={t(join(sentences))}
        legend={barsLegend(chart)}
        table={table}
        heightFor={(width, fontSize) => barsHeight(chart, width, fontSize)}
        plot={plot}
      />
    </section>
  );
}

function Story({ story: { flow, growth, partYear, met } }: { story: BudgetStory }) {
  const { params } = useRoute();
  const explorer = useRef<HTMLDivElement>(null);
  const [opensOnDetails] = useState(() => EXPLORER_PARAMS.some((name) => params[name]));
  useEffect(() => {
    const timer = opensOnDetails ? setTimeout(() => explorer.current?.scrollIntoView(), LAYOUT_MS) : undefined;
    return () => clearTimeout(timer);
  }, [opensOnDetails]);
  return (
    <div className="stack-loose">
      {flow && <BarsSection view={flow} />}
      {growth && <BarsSection view={growth} />}
      {partYear && <ToldSection told={partYear} />}
      {met && <ToldSection told={met} />}
      <div ref={explorer}>
        <BudgetExplorer />
      </div>
    </div>
  );
}

export default function BudgetScreen() {
  const { scope } = useTown();
  const query = useAnswer(['budget story', scope], (api) => api.town.story(scope));
  return (
    <div className="stack under-pills">
      <BudgetNav current="budget" />
      <Answered query={query}>{(story) => <Story story={story} />}</Answered>
    </div>
  );
}
