const PAGE = "first: Int, after: String";
const TIMES = "createdAt: DateTime!  updatedAt: DateTime!  archivedAt: DateTime";

const ISSUE = `
  id: ID!  identifier: String!  previousIdentifiers: [String!]!  url: String!
  title: String!  description: String  priority: Float!  estimate: Float  dueDate: TimelessDate
  ${TIMES}  completedAt: DateTime  trashed: Boolean
  state: WorkflowState!  team: Team!  assignee: User  creator: User
  project: Project  cycle: Cycle  parent: Issue
  labels(${PAGE}): IssueLabelConnection!
  inverseRelations(${PAGE}): IssueRelationConnection!
  comments(${PAGE}): CommentConnection!`;

const ISSUE_INPUT = `
  title: String  description: String  stateId: String  priority: Int  assigneeId: String
  projectId: String  estimate: Int  dueDate: TimelessDate  parentId: String`;

const PAGED = "Team User Project Issue IssueLabel IssueRelation WorkflowState Comment".split(" ");

/** The corner of Linear's API that the stand-in serves. What is valid here is valid there. */
export const SCHEMA = `
  scalar DateTime
  scalar DateTimeOrDuration
  scalar TimelessDate

  type Query {
    viewer: User!
    team(id: String!): Team!
    teams(${PAGE}, includeArchived: Boolean): TeamConnection!
    users(${PAGE}, includeDisabled: Boolean): UserConnection!
    projects(${PAGE}, includeArchived: Boolean): ProjectConnection!
    issueLabels(${PAGE}): IssueLabelConnection!
    issue(id: String!): Issue!
    issues(filter: IssueFilter, ${PAGE}, includeArchived: Boolean): IssueConnection!
    searchIssues(term: String!, filter: IssueFilter, ${PAGE}): IssueSearchPayload!
    comment(id: String): Comment!
    comments(filter: CommentFilter, ${PAGE}): CommentConnection!
  }
  type Mutation {
    issueCreate(input: IssueCreateInput!): IssuePayload!
    issueUpdate(id: String!, input: IssueUpdateInput!): IssuePayload!
    commentCreate(input: CommentCreateInput!): CommentPayload!
  }

  type Issue { ${ISSUE} }
  type IssueSearchResult { ${ISSUE} }
  type Team {
    id: ID!  key: String!  name: String!  description: String  ${TIMES}
    activeCycle: Cycle  states(${PAGE}): WorkflowStateConnection!
  }
  type User {
    id: ID!  name: String!  displayName: String!  email: String!  active: Boolean!  ${TIMES}
  }
  type Project {
    id: ID!  name: String!  description: String!  url: String!  status: ProjectStatus!  lead: User
    startDate: TimelessDate  targetDate: TimelessDate  ${TIMES}
  }
  type ProjectStatus { name: String!  type: ProjectStatusType! }
  enum ProjectStatusType { backlog canceled completed paused planned started }
  type Comment {
    id: ID!  body: String!  ${TIMES}
    issue: Issue  parent: Comment  user: User  botActor: ActorBot  externalUser: ExternalUser
  }
  type ActorBot { name: String }
  type ExternalUser { name: String! }
  type Cycle { id: ID!  number: Float!  startsAt: DateTime!  endsAt: DateTime! }
  type WorkflowState { id: ID!  name: String!  type: String! }
  type IssueLabel { id: ID!  name: String!  isGroup: Boolean!  team: Team  parent: IssueLabel }
  type IssueRelation { id: ID!  type: String!  issue: Issue! }
  type IssuePayload { success: Boolean!  issue: Issue }
  type CommentPayload { success: Boolean!  comment: Comment! }

  type PageInfo { hasNextPage: Boolean!  endCursor: String }
  type IssueSearchPayload { nodes: [IssueSearchResult!]!  pageInfo: PageInfo! }
  ${PAGED.map((node) => `type ${node}Connection { nodes: [${node}!]!  pageInfo: PageInfo! }`).join("\n")}

  input IssueCreateInput { id: String  teamId: String!  labelIds: [String!]  ${ISSUE_INPUT} }
  input IssueUpdateInput { addedLabelIds: [String!]  removedLabelIds: [String!]  ${ISSUE_INPUT} }
  input CommentCreateInput { id: String  issueId: String  body: String }

  input IssueFilter {
    id: IssueIDComparator  updatedAt: DateComparator  team: TeamFilter  state: WorkflowStateFilter
    assignee: NullableUserFilter  project: NullableProjectFilter  cycle: NullableCycleFilter
    parent: NullableIssueFilter
  }
  input CommentFilter { id: IDComparator  updatedAt: DateComparator  issue: NullableIssueFilter }
  input NullableIssueFilter { id: IssueIDComparator  team: TeamFilter }
  input TeamFilter { id: IDComparator }
  input NullableUserFilter { id: IDComparator }
  input NullableProjectFilter { id: IDComparator }
  input NullableCycleFilter { id: IDComparator }
  input WorkflowStateFilter { type: StringComparator }
  input IDComparator { eq: ID  in: [ID!] }
  input IssueIDComparator { eq: ID  in: [ID!] }
  input StringComparator { eq: String  in: [String!] }
  input DateComparator { gt: DateTimeOrDuration  gte: DateTimeOrDuration }
`;
