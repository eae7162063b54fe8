import ts from 'typescript';

const partsOf = (type) => (type.isUnion() ? type.types : [type]);

/**
 * The names inside an export that an app can depend on: the props, options and fields that the kit
 * itself declares, and the strings that each may hold.
 */
export function membersOf({ name, symbol }, { checker, exports, files }) {
  const isOwn = ({ declarations = [] }) =>
    declarations.some((node) => files.includes(node.getSourceFile()));
  const isExported = (type) =>
    exports.some((each) => each.symbol === (type.aliasSymbol ?? type.symbol));

  function propertiesOf(path, type) {
    const properties = partsOf(type).flatMap((part) => checker.getPropertiesOfType(part));
    return properties
      .filter((property) => isOwn(property) && !property.name.startsWith('__'))
      .flatMap((property) => [
        `${path}.${property.name}`,
        ...partsOf(checker.getTypeOfSymbol(property))
          .filter((part) => part.isStringLiteral())
          .map(({ value }) => `${path}.${property.name} '${value}'`),
      ]);
  }

  if (!(symbol.flags & ts.SymbolFlags.Value)) {
    return propertiesOf(name, checker.getDeclaredTypeOfSymbol(symbol));
  }
  // An exported type's members are listed under its own name.
  return checker
    .getTypeOfSymbol(symbol)
    .getCallSignatures()
    .flatMap(({ parameters }) =>
      parameters.flatMap((parameter, index) => {
        const type = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
        return isExported(type) ? [] : propertiesOf(`${name}(argument ${index + 1})`, type);
      }),
    );
}
