import { BarChart, LineChart } from 'echarts/charts'
import { GridComponent, TooltipComponent } from 'echarts/components'
import { init, use } from 'echarts/core'
import { CanvasRenderer } from 'echarts/renderers'
import { isAccented, type ChartData, type Series } from './chart-data'

use([BarChart, LineChart, GridComponent, TooltipComponent, CanvasRenderer])

/** A canvas knows neither variables nor `light-dark()`, so the element resolves them. */
function paletteOf(element: HTMLElement) {
  function resolve(token: string): string {
    element.style.color = `var(--color-${token})`
    return getComputedStyle(element).color
  }
  return {
    accent: resolve('accent'),
    muted: resolve('muted'),
    line: resolve('line'),
    raised: resolve('raised'),
    hover: resolve('hover'),
    text: resolve('text'),
    fontFamily: getComputedStyle(element).fontFamily,
  }
}

type Palette = ReturnType<typeof paletteOf>

const isBars = ({ look }: Series) => look === 'bars' || look === 'quiet-bars'
const isFlat = ({ values }: Series) => values.every((value) => value === 0)

function seriesOption(series: Series, { accent, muted }: Palette) {
  const color = isAccented(series) ? accent : muted
  const common = {
    name: series.name,
    data: [...series.values],
    color,
    emphasis: { disabled: true },
  }
  if (isBars(series)) {
    const itemStyle = { borderRadius: [2, 2, 0, 0], opacity: isAccented(series) ? 1 : 0.55 }
    return { ...common, type: 'bar', barMaxWidth: 28, barGap: '10%', itemStyle }
  }
  const line = { ...common, type: 'line', symbol: 'circle', showSymbol: series.values.length === 1 }
  return series.look === 'area'
    ? { ...line, lineStyle: { width: 2 }, areaStyle: { opacity: 0.1 } }
    : { ...line, lineStyle: { width: 1, type: [4, 4] } }
}

function optionOf({ labels, series, format, formatScale, labelStep }: ChartData, palette: Palette) {
  const { muted, line, raised, hover, text, fontFamily } = palette
  const hasBars = series.some(isBars)
  const axisLabel = { color: muted, fontSize: 11, margin: 12, hideOverlap: true }
  return {
    animation: false,
    textStyle: { fontFamily },
    grid: { left: 0, right: 4, top: 8, bottom: 0 },
    tooltip: {
      trigger: 'axis',
      // The usual tooltip is HTML with inline styles, which the content policy forbids.
      renderMode: 'richText',
      confine: true,
      backgroundColor: raised,
      borderColor: line,
      textStyle: { color: text, fontSize: 12, fontFamily },
      axisPointer: {
        type: hasBars ? 'shadow' : 'line',
        lineStyle: { color: muted },
        shadowStyle: { color: hover },
      },
      valueFormatter: (value: unknown) => (typeof value === 'number' ? format(value) : ''),
    },
    xAxis: {
      type: 'category',
      data: [...labels],
      boundaryGap: hasBars,
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { ...axisLabel, interval: labelStep ? labelStep - 1 : 'auto' },
    },
    yAxis: {
      type: 'value',
      splitNumber: 3,
      // Left to itself, a scale of shares that are all zero runs to 120%.
      ...(formatScale && series.every(isFlat) && { max: 1, interval: 0.25 }),
      minInterval: formatScale ? 0.01 : 1,
      splitLine: { lineStyle: { color: line } },
      axisLabel: { ...axisLabel, formatter: (value: number) => (formatScale ?? format)(value) },
    },
    series: series.map((one) => seriesOption(one, palette)),
  }
}

export function openChart(element: HTMLElement) {
  const chart = init(element)
  return {
    draw(data: ChartData): void {
      chart.resize()
      chart.setOption(optionOf(data, paletteOf(element)), { notMerge: true })
    },
    close: () => chart.dispose(),
  }
}
