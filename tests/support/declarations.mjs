// Spells out the types that declaration files export. Internal names are replaced by what they
// stand for, so the text changes with the interface, and not with the way it is put together.
import ts from 'typescript';

const withoutUndefined = (union) => union.replace(/ \| undefined$/, '');
const indented = (text) => text.replaceAll(/^/gm, '  ');

class TypePrinter {
  #checker;
  #hasOwnEntry;

  /** A type whose symbol `hasOwnEntry` is printed by its name. */
  constructor(checker, hasOwnEntry) {
    this.#checker = checker;
    this.#hasOwnEntry = hasOwnEntry;
  }

  declaration(name, symbol) {
    const isValue = symbol.flags & ts.SymbolFlags.Value;
    const lines = isValue ? [`const ${name}: ${this.#shape(this.#typeOf(symbol))}`] : [];
    if (symbol.flags & ts.SymbolFlags.Type) {
      const parameters = ts.getEffectiveTypeParameterDeclarations(symbol.declarations[0]);
      const generics = this.#generics(parameters.map((p) => this.#checker.getTypeAtLocation(p)));
      const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
      lines.push(`type ${name}${generics} = ${this.#shape(type)}`);
    }
    return lines.join('\n');
  }

  #typeOf = (symbol) => this.#checker.getTypeOfSymbol(symbol);
  #list = (types) => types.map((type) => this.#reference(type)).join(', ');

  #reference(type) {
    const checker = this.#checker;
    // A type that gains a parameter with a default leaves the lines that use it as they were.
    const areDefaults = (symbol, parts) =>
      !symbol.declarations.some(isBuiltIn) &&
      ts
        .getEffectiveTypeParameterDeclarations(symbol.declarations[0])
        .every((node, i) => checker.getTypeAtLocation(node).getDefault() === parts[i]);
    const named = (symbol, parts = []) =>
      symbol.name + (parts[0] && !areDefaults(symbol, parts) ? `<${this.#list(parts)}>` : '');
    if (this.#hasOwnEntry(type.aliasSymbol))
      return named(type.aliasSymbol, type.aliasTypeArguments);
    if (!(type.flags & ts.TypeFlags.Object && this.#hasOwnEntry(type.symbol))) {
      return this.#shape(type);
    }
    const count = type.target?.typeParameters?.length;
    return named(type.symbol, count && checker.getTypeArguments(type).slice(0, count));
  }

  #shape(type) {
    const checker = this.#checker;
    if (type.isUnionOrIntersection()) {
      const members = type.types.map((member) => this.#reference(member)).sort();
      if (type.isIntersection()) return `(${members.join(' & ')})`;
      const last = (member) => Number(member === 'undefined');
      const union = members.sort((a, b) => last(a) - last(b)).join(' | ');
      return union.replace(/\bfalse \| true\b/, 'boolean');
    }
    if (checker.isTupleType(type)) {
      return `${type.target.readonly ? 'readonly ' : ''}[${this.#elements(type).join(', ')}]`;
    }
    if (type.flags & ts.TypeFlags.Object) return this.#object(type);
    return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  }

  #elements(tuple) {
    return tuple.target.elementFlags.map((flags, i) => {
      const element = this.#reference(this.#checker.getTypeArguments(tuple)[i]);
      if (flags & ts.ElementFlags.Variable) return `...${element}`;
      return flags & ts.ElementFlags.Optional ? `${withoutUndefined(element)}?` : element;
    });
  }

  #object(type) {
    const checker = this.#checker;
    const members = [
      ...type.getCallSignatures().map((signature) => this.#signature(signature)),
      ...type.getConstructSignatures().map((signature) => `new ${this.#signature(signature)}`),
      ...checker
        .getIndexInfosOfType(type)
        .map((index) => `[${this.#reference(index.keyType)}]: ${this.#reference(index.type)}`),
      ...type
        .getProperties()
        .filter(({ declarations }) => !declarations?.every(isBuiltIn))
        .map((property) => this.#property(property))
        .sort(),
    ];
    if (members.length === 1 && type.getCallSignatures().length === 1) return members[0];
    const line = `{ ${members.join('; ')} }`;
    return line.length < 60 && !line.includes('\n')
      ? line
      : `{\n${indented(members.join('\n'))}\n}`;
  }

  #property(symbol) {
    const name = this.#checker.symbolToString(symbol);
    const type = this.#reference(this.#typeOf(symbol));
    const isOptional = symbol.flags & ts.SymbolFlags.Optional;
    const line = isOptional ? `${name}?: ${withoutUndefined(type)}` : `${name}: ${type}`;
    const modifiers =
      symbol.valueDeclaration && ts.getCombinedModifierFlags(symbol.valueDeclaration);
    return modifiers & ts.ModifierFlags.Readonly ? `readonly ${line}` : line;
  }

  #signature(signature) {
    const parameters = signature.parameters.flatMap((parameter) => {
      const type = this.#typeOf(parameter);
      const { dotDotDotToken: isRest, questionToken } = parameter.valueDeclaration;
      if (isRest && this.#checker.isTupleType(type)) return this.#elements(type);
      const text = this.#reference(type);
      if (isRest) return `...${text}`;
      return questionToken ? `${withoutUndefined(text)}?` : text;
    });
    const generics = this.#generics(signature.typeParameters ?? []);
    return `(${generics}(${parameters.join(', ')}) => ${this.#reference(signature.getReturnType())})`;
  }

  #generics(parameters) {
    const clause = (word, type) => (type ? ` ${word} ${this.#reference(type)}` : '');
    const texts = parameters.map(
      (p) => p.symbol.name + clause('extends', p.getConstraint()) + clause('=', p.getDefault()),
    );
    return texts.length > 0 ? `<${texts.join(', ')}>` : '';
  }
}

const isBuiltIn = (node) => /\/typescript\/lib\/lib\.[^/]*$/.test(node.getSourceFile().fileName);

/** For each file, its exports as `{ name, isValue, text }`, sorted by name. */
export function exportsOf(files) {
  const program = ts.createProgram(files, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const modules = files.map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  );
  const exported = new Set(modules.flat().map(resolve));
  const printer = new TypePrinter(
    checker,
    (symbol) =>
      symbol?.flags &
        (ts.SymbolFlags.Interface | ts.SymbolFlags.Class | ts.SymbolFlags.TypeAlias) &&
      (exported.has(symbol) || symbol.declarations.some(isBuiltIn)),
  );
  return modules.map((symbols) =>
    symbols
      .map((symbol) => ({
        name: symbol.name,
        isValue: Boolean(resolve(symbol).flags & ts.SymbolFlags.Value),
        text: printer.declaration(symbol.name, resolve(symbol)),
      }))
      .sort((a, b) => (a.name < b.name ? -1 : 1)),
  );
}
