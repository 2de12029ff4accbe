// Which children an element must and may have, and in what order, after the schemas of ECMA-376.
// Choices that Kondice's files have no use for are left out, so a model may be narrower than its schema.

const FILL = '(noFill|solidFill|gradFill|blipFill|pattFill)';
const SHAPE = `xfrm? (custGeom|prstGeom)? ${FILL}? ln? effectLst? scene3d? sp3d? extLst?`;
const LINE = `${FILL}? prstDash? (round|bevel|miter)? headEnd? tailEnd?`;
const TEXT_BODY = 'bodyPr lstStyle? p+';
const RUN = `ln? ${FILL}? effectLst? highlight? latin? ea? cs? sym? hlinkClick? extLst?`;
const SERIES = 'idx order tx? spPr?';
const LABEL =
  'numFmt? spPr? txPr? dLblPos? showLegendKey showVal showCatName showSerName showPercent showBubbleSize separator?';
const AXIS = `axId scaling delete? axPos majorGridlines? minorGridlines? title? numFmt? majorTickMark? minorTickMark?
  tickLblPos? spPr? txPr? crossAx (crosses|crossesAt)?`;

const MODELS = {
  'c:chartSpace': 'date1904? lang? roundedCorners? style? chart spPr? txPr? externalData? printSettings? extLst?',
  'c:chartSpace/c:chart': 'title? autoTitleDeleted? plotArea legend? plotVisOnly? dispBlanksAs? extLst?',
  'c:title': 'tx? layout? overlay? spPr? txPr?',
  'c:plotArea': 'layout? (barChart|lineChart)+ (catAx|valAx)* dTable? spPr?',
  // The schema lets `varyColors` go, but Office then colours each point differently.
  'c:barChart': 'barDir grouping varyColors ser+ dLbls? gapWidth? overlap? serLines* axId axId',
  'c:lineChart': 'grouping varyColors ser+ dLbls? dropLines? hiLowLines? upDownBars? marker? smooth? axId axId',
  'c:barChart/c:ser': `${SERIES} invertIfNegative? dPt* dLbls? trendline* errBars? cat? val shape? extLst?`,
  'c:lineChart/c:ser': `${SERIES} marker? dPt* dLbls? trendline* errBars? cat? val smooth? extLst?`,
  'c:ser/c:marker': 'symbol? size? spPr?',
  'c:dPt': 'idx invertIfNegative? marker? bubble3D? explosion? spPr?',
  'c:dLbls': `dLbl* (delete|${LABEL} showLeaderLines? leaderLines?) extLst?`,
  'c:dLbl': `idx (delete|layout? tx? ${LABEL}) extLst?`,
  'c:cat': '(multiLvlStrRef|strRef|numRef)',
  'c:val': 'numRef',
  'c:numRef': 'f numCache',
  'c:strRef': 'f strCache',
  'c:multiLvlStrRef': 'f multiLvlStrCache',
  'c:numCache': 'formatCode? ptCount pt*',
  'c:strCache': 'ptCount pt*',
  'c:multiLvlStrCache': 'ptCount lvl*',
  'c:pt': 'v',
  'c:catAx': `${AXIS} auto? lblAlgn? lblOffset? tickLblSkip? tickMarkSkip? noMultiLvlLbl?`,
  'c:valAx': `${AXIS} crossBetween? majorUnit? minorUnit? dispUnits?`,
  'c:scaling': 'logBase? orientation? max? min?',
  'c:legend': 'legendPos? legendEntry* layout? overlay? spPr? txPr?',
  'c:legendEntry': 'idx (delete|txPr)',
  'c:spPr': SHAPE,
  'c:txPr': TEXT_BODY,
  'c:rich': TEXT_BODY,

  'a:p': 'pPr? (r|br|fld)* endParaRPr?',
  'a:pPr': 'lnSpc? spcBef? spcAft? buClr? buSzPct? buFont? (buNone|buAutoNum|buChar)? tabLst? defRPr?',
  'a:r': 'rPr? t',
  'a:rPr': RUN,
  'a:defRPr': RUN,
  'a:endParaRPr': RUN,
  'a:ln': LINE,
  'a:txBody': TEXT_BODY,
  'a:tbl': 'tblPr? tblGrid tr+',
  'a:tblGrid': 'gridCol+',
  'a:tr': 'tc+ extLst?',
  'a:tc': 'txBody? tcPr?',
  'a:tcPr': `lnL? lnR? lnT? lnB? ${FILL}?`,

  'p:presentation': 'sldMasterIdLst notesMasterIdLst? sldIdLst? sldSz notesSz defaultTextStyle? extLst?',
  'p:sldMaster': 'cSld clrMap sldLayoutIdLst? hf? txStyles? extLst?',
  'p:sldLayout': 'cSld clrMapOvr? hf? extLst?',
  'p:sld': 'cSld clrMapOvr? transition? timing? extLst?',
  'p:cSld': 'bg? spTree extLst?',
  'p:spTree': 'nvGrpSpPr grpSpPr (sp|grpSp|graphicFrame|cxnSp|pic)* extLst?',
  // The schema lets `effectLst` and `txBody` go, but PowerPoint is reported to add both when it repairs.
  'p:bgPr': `${FILL} effectLst`,
  'p:sp': 'nvSpPr spPr style? txBody',
  'p:nvSpPr': 'cNvPr cNvSpPr nvPr',
  'p:graphicFrame': 'nvGraphicFramePr xfrm graphic',
  'p:spPr': SHAPE,
  'p:txBody': TEXT_BODY,

  'w:document': 'background? body',
  'w:body': '((p|tbl)* p)? sectPr',
  'w:p': 'pPr? (r|hyperlink|bookmarkStart|bookmarkEnd)*',
  'w:pPr': `pStyle? keepNext? keepLines? pageBreakBefore? widowControl? numPr? pBdr? shd? tabs? spacing? ind?
    contextualSpacing? jc? outlineLvl? rPr? sectPr?`,
  'w:r': 'rPr? (t|br|tab|drawing|fldChar|instrText|separator|continuationSeparator|footnoteRef|endnoteRef)*',
  'w:rPr': 'rStyle? rFonts? b? bCs? i? iCs? caps? strike? color? spacing? sz? szCs? u? shd? vertAlign? lang?',
  'w:tbl': 'tblPr tblGrid tr+',
  'w:tblPr': 'tblStyle? tblW? jc? tblInd? tblBorders? shd? tblLayout? tblCellMar? tblLook?',
  'w:tblBorders': 'top? left? bottom? right? insideH? insideV?',
  'w:tr': 'trPr? tc+',
  'w:tc': 'tcPr? (p|tbl)* p',
  'w:tcPr': 'tcW? gridSpan? vMerge? tcBorders? shd? noWrap? tcMar? vAlign?',
  'w:sectPr': '(headerReference|footerReference)* type? pgSz? pgMar? pgNumType? cols? titlePg? docGrid?',
  'wp:inline': 'extent effectExtent? docPr cNvGraphicFramePr? graphic',

  'x:workbook': 'fileVersion? workbookPr? bookViews? sheets definedNames? calcPr? extLst?',
  'x:sheets': 'sheet+',
  'x:worksheet': `sheetPr? dimension? sheetViews? sheetFormatPr? cols? sheetData autoFilter? mergeCells? pageMargins?
    pageSetup? ignoredErrors? drawing? tableParts? extLst?`,
  'x:sheetView': 'pane? selection*',
  'x:cols': 'col+',
  'x:sheetData': 'row*',
  'x:row': 'c*',
  'x:c': 'f? v? is?',
  'x:mergeCells': 'mergeCell+',
  'x:styleSheet':
    'numFmts? fonts? fills? borders? cellStyleXfs? cellXfs? cellStyles? dxfs? tableStyles? colors? extLst?',
  'x:border': 'left? right? top? bottom? diagonal?',
  'x:table': 'autoFilter? tableColumns tableStyleInfo?',
};

const patternOf = (model) => new RegExp(`^${model.replace(/\w+/g, '(?:$&,)').replace(/\s/g, '')}$`);
const PATTERNS = new Map(Object.entries(MODELS).map(([name, model]) => [name, patternOf(model)]));

export function* childDefects({ elements }) {
  for (const { name, parent, children } of elements) {
    const pattern = PATTERNS.get(`${parent?.name}/${name}`) ?? PATTERNS.get(name);
    if (!pattern) continue;
    const found = children.map((child) => child.name.split(':').at(-1));
    if (!pattern.test(found.map((each) => `${each},`).join(''))) yield `${name} may not hold (${found.join(' ')})`;
  }
}
