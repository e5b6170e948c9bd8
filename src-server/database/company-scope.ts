import {
  AliasNode,
  AndNode,
  BinaryOperationNode,
  ColumnNode,
  IdentifierNode,
  JoinNode,
  OperationNodeTransformer,
  OperatorNode,
  ParensNode,
  PrimitiveValueListNode,
  ReferenceNode,
  SelectionNode,
  SelectQueryNode,
  TableNode,
  ValueListNode,
  ValueNode,
  ValuesNode,
  WhereNode,
  type ColumnUpdateNode,
  type DeleteQueryNode,
  type InsertQueryNode,
  type Kysely,
  type OperationNode,
  type RawNode,
  type UpdateQueryNode,
} from 'kysely'
import type { AllTables, CompanyTables } from './tables'

export type CompanyDatabase = Kysely<CompanyTables>

const COLUMN = ColumnNode.create('company_id')
const SCOPED_KINDS = ['SelectQueryNode', 'InsertQueryNode', 'UpdateQueryNode', 'DeleteQueryNode']

function unscopable(what: string): Error {
  return new Error(`A handle that is bound to a company cannot run ${what}`)
}

/** The name by which a query refers to a table. A subquery has none, and is scoped by itself. */
function tablesIn(source: OperationNode): TableNode[] {
  if (TableNode.is(source)) return [source]
  if (AliasNode.is(source) && SelectQueryNode.is(source.node)) return []
  if (AliasNode.is(source) && TableNode.is(source.node) && IdentifierNode.is(source.alias)) {
    return [TableNode.create(source.alias.name)]
  }
  throw unscopable('a query on a raw table expression')
}

function refuseCompanyColumn(target: OperationNode): void {
  const column = ReferenceNode.is(target) ? target.column : target
  if (ColumnNode.is(column) && column.column.name === COLUMN.column.name) {
    throw unscopable("a write that chooses a row's company")
  }
}

class CompanyScope extends OperationNodeTransformer {
  constructor(private readonly companyId: string) {
    super()
  }

  /** The parentheses keep an `or` in the condition from reaching past the company. */
  private restrict(sources: readonly OperationNode[], condition?: OperationNode) {
    const checks = sources
      .flatMap(tablesIn)
      .map((table) =>
        BinaryOperationNode.create(
          ReferenceNode.create(COLUMN, table),
          OperatorNode.create('='),
          ValueNode.create(this.companyId),
        ),
      )
    const [first, ...rest] = condition ? [...checks, ParensNode.create(condition)] : checks
    return first && rest.reduce<OperationNode>((all, next) => AndNode.create(all, next), first)
  }

  private where(sources: readonly OperationNode[], where?: WhereNode) {
    const condition = this.restrict(sources, where?.where)
    return condition && WhereNode.create(condition)
  }

  protected override transformSelectQuery(node: SelectQueryNode): SelectQueryNode {
    const query = super.transformSelectQuery(node)
    return { ...query, where: this.where(query.from?.froms ?? [], query.where) }
  }

  /** A raw fragment may compute, but a query inside it would be out of sight. */
  protected override transformRaw(node: RawNode): RawNode {
    if (/\bselect\b/i.test(node.sqlFragments.join(' '))) throw unscopable('a raw subquery')
    return super.transformRaw(node)
  }

  protected override transformColumnUpdate(node: ColumnUpdateNode): ColumnUpdateNode {
    refuseCompanyColumn(node.column)
    return super.transformColumnUpdate(node)
  }

  protected override transformJoin(node: JoinNode): JoinNode {
    const join = super.transformJoin(node)
    // These keep the joined table's rows whatever the condition says.
    if (/Right|Full/.test(join.joinType)) throw unscopable('a right or a full join')
    const condition = this.restrict([join.table], join.on?.on)
    return condition ? JoinNode.createWithOn(join.joinType, join.table, condition) : join
  }

  protected override transformUpdateQuery(node: UpdateQueryNode): UpdateQueryNode {
    const query = super.transformUpdateQuery(node)
    const sources = [...(query.table ? [query.table] : []), ...(query.from?.froms ?? [])]
    return { ...query, where: this.where(sources, query.where) }
  }

  protected override transformDeleteQuery(node: DeleteQueryNode): DeleteQueryNode {
    const query = super.transformDeleteQuery(node)
    const sources = [...query.from.froms, ...(query.using?.tables ?? [])]
    return { ...query, where: this.where(sources, query.where) }
  }

  /** Puts the company first in each row that an insert lists or selects. */
  private withCompany(source?: OperationNode): ValuesNode | SelectQueryNode {
    const company = ValueNode.create(this.companyId)
    if (source && SelectQueryNode.is(source) && !source.setOperations) {
      const selection = SelectionNode.create(
        AliasNode.create(company, IdentifierNode.create('company')),
      )
      return { ...source, selections: [selection, ...(source.selections ?? [])] }
    }
    if (!source || !ValuesNode.is(source))
      throw unscopable('an insert without values or one select')
    return ValuesNode.create(
      source.values.map((row) =>
        PrimitiveValueListNode.is(row)
          ? PrimitiveValueListNode.create([this.companyId, ...row.values])
          : ValueListNode.create([company, ...row.values]),
      ),
    )
  }

  protected override transformInsertQuery(node: InsertQueryNode): InsertQueryNode {
    const { columns = [], values, onConflict, ...query } = super.transformInsertQuery(node)
    columns.forEach(refuseCompanyColumn)
    return {
      ...query,
      columns: [COLUMN, ...columns],
      values: this.withCompany(values),
      onConflict: onConflict && { ...onConflict, columns: [COLUMN, ...(onConflict.columns ?? [])] },
    }
  }
}

interface Binding {
  readonly unbound: Kysely<AllTables>
  readonly companyId: string
}

const bindings = new WeakMap<CompanyDatabase, Binding>()

/** For `prepared`, which scopes a query once and then runs it for any company. */
export function bindingOf(db: CompanyDatabase): Binding {
  const binding = bindings.get(db)
  if (!binding) throw unscopable('a prepared query through a handle that was derived from it')
  return binding
}

/**
 * A handle whose every query reads and writes one company's rows alone. It fails closed: raw
 * statements and subqueries are refused, and a table without `company_id` is an SQL error.
 */
export function bindToCompany(db: Kysely<AllTables>, companyId: string): CompanyDatabase {
  const scope = new CompanyScope(companyId)
  const bound = db
    .withPlugin({
      transformQuery({ node }) {
        // Kysely also hands over each subquery as it is embedded; scoping it twice does no harm.
        if (!SCOPED_KINDS.includes(node.kind)) throw unscopable('a raw statement')
        return scope.transformNode(node)
      },
      transformResult: ({ result }) => Promise.resolve(result),
    })
    .$pickTables<never>()
    .$extendTables<Pick<CompanyTables, keyof CompanyTables>>()
  bindings.set(bound, { unbound: db, companyId })
  return bound
}
