// Arithmetic gives a plain number, so the type checker alone would let Kč and haléře meet in a sum.
import ts from 'typescript';

const Token = ts.SyntaxKind;
const SUMS = [Token.PlusToken, Token.MinusToken, Token.QuestionQuestionToken, Token.BarBarToken];
const BETWEEN_LIKES = [
  ...SUMS,
  Token.SlashToken,
  Token.LessThanToken,
  Token.LessThanEqualsToken,
  Token.GreaterThanToken,
  Token.GreaterThanEqualsToken,
  Token.EqualsEqualsEqualsToken,
  Token.ExclamationEqualsEqualsToken,
  Token.PlusEqualsToken,
  Token.MinusEqualsToken,
];
/** They answer in the money that they are given. */
const KEEP_MONEY = /^(Math\.(abs|min|max|round|floor|ceil)|sumOf|mean|median|clamp)$/;

function moneyReader(checker) {
  function ofType(type) {
    const element = type?.getNonNullableType().getNumberIndexType() ?? type;
    const mark = element?.getNonNullableType().getProperty('money');
    return mark && checker.getTypeOfSymbol(mark).getNonNullableType().value;
  }

  function ofArithmetic({ left, right, operatorToken: { kind } }) {
    if (SUMS.includes(kind)) return of(left) ?? of(right);
    // By hand, a hundred is a conversion or a percentage.
    if ([left, right].some((side) => side.getText() === '100')) return undefined;
    if (kind === Token.AsteriskToken) return of(left) ?? of(right);
    return kind === Token.SlashToken && !of(right) && isSurelyNoMoney(right) ? of(left) : undefined;
  }

  const isSurelyNoMoney = (node) => ts.isNumericLiteral(node) || /(length|[yY]ears|[cC]ount)$/.test(node.getText());

  function ofConstant(name) {
    const isShorthand = ts.isShorthandPropertyAssignment(name.parent);
    const symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    const declaration = symbol?.valueDeclaration;
    return (
      declaration && ts.isVariableDeclaration(declaration) && declaration.initializer && of(declaration.initializer)
    );
  }

  function ofCall(call) {
    if (KEEP_MONEY.test(call.expression.getText())) return call.arguments.map(of).find(Boolean);
    const mapper = call.expression.name?.text === 'map' ? call.arguments[0] : undefined;
    const { body, type } = mapper ?? checker.getResolvedSignature(call)?.declaration ?? {};
    return body && ts.isExpression(body) && (!type || type.kind === Token.NumberKeyword) ? of(body) : undefined;
  }

  function inferred(node) {
    if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSpreadElement(node))
      return of(node.expression);
    if (ts.isPrefixUnaryExpression(node)) return node.operator === Token.MinusToken ? of(node.operand) : undefined;
    if (ts.isConditionalExpression(node)) return of(node.whenTrue) ?? of(node.whenFalse);
    if (ts.isBinaryExpression(node)) return ofArithmetic(node);
    if (ts.isCallExpression(node)) return ofCall(node);
    return ts.isIdentifier(node) ? ofConstant(node) : undefined;
  }

  const known = new Map();
  function of(node) {
    if (!known.has(node)) {
      // A function that calls itself finds this.
      known.set(node, undefined);
      const isOwnType = !ts.isShorthandPropertyAssignment(node.parent);
      known.set(node, (isOwnType && ofType(checker.getTypeAtLocation(node))) || inferred(node) || undefined);
    }
    return known.get(node);
  }

  return { of, wantedAt: (node) => ofType(checker.getContextualType(node)) };
}

export const noMixedMoney = {
  meta: { messages: { mixed: 'Kč and haléře meet here. Convert one with toCrowns or toHalere.' } },
  create(context) {
    const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
    const { of, wantedAt } = moneyReader(program.getTypeChecker());
    const checking = (moniesAt) => (node) => {
      const monies = moniesAt(esTreeNodeToTSNodeMap.get(node));
      if (new Set(monies.filter(Boolean)).size > 1) context.report({ node, messageId: 'mixed' });
    };
    const partsOf = (node) => {
      if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
      if (ts.isBinaryExpression(node))
        return BETWEEN_LIKES.includes(node.operatorToken.kind) ? [node.left, node.right] : [];
      return ts.isCallExpression(node) && KEEP_MONEY.test(node.expression.getText()) ? node.arguments : [];
    };
    const againstItsPlace = (node) => (of(node) ? [of(node), wantedAt(node)] : []);
    const OPERATIONS =
      'BinaryExpression, LogicalExpression, AssignmentExpression, ConditionalExpression, CallExpression';
    return {
      [OPERATIONS]: checking((node) => [...partsOf(node).map(of), ...againstItsPlace(node)]),
      UnaryExpression: checking(againstItsPlace),
      ':matches(CallExpression, ReturnStatement, VariableDeclarator) > Identifier, ObjectExpression > Property > Identifier.value':
        checking(againstItsPlace),
    };
  },
};
