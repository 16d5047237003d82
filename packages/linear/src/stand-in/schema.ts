/** The corner of Linear's API that the stand-in serves. What is valid here is valid there. */
export const SCHEMA = `
  scalar DateTime
  scalar TimelessDate

  type Query {
    viewer: User!
    teams(first: Int, after: String, includeArchived: Boolean): TeamConnection!
    users(first: Int, after: String, includeDisabled: Boolean): UserConnection!
    issue(id: String!): Issue!
    issues(filter: IssueFilter, first: Int, after: String, includeArchived: Boolean): IssueConnection!
    searchIssues(term: String!, first: Int, after: String): IssueSearchPayload!
  }
  type Mutation { issueUpdate(id: String!, input: IssueUpdateInput!): IssuePayload! }

  ${["Issue", "IssueSearchResult"]
    .map(
      (name) => `type ${name} {
        id: ID!  identifier: String!  title: String!  description: String
        priority: Float!  estimate: Float  dueDate: TimelessDate
        createdAt: DateTime!  updatedAt: DateTime!  archivedAt: DateTime  trashed: Boolean
        state: WorkflowState!  team: Team!  assignee: User  project: Project  parent: Issue
        labels(first: Int, after: String): IssueLabelConnection!
      }`,
    )
    .join("\n")}
  type Team {
    id: ID!  key: String!  name: String!  description: String
    createdAt: DateTime!  updatedAt: DateTime!  archivedAt: DateTime
  }
  type User {
    id: ID!  name: String!  displayName: String!  email: String!  active: Boolean!
    createdAt: DateTime!  updatedAt: DateTime!
  }
  type WorkflowState { name: String!  type: String! }
  type Project { name: String! }
  type IssueLabel { id: ID!  name: String! }
  type IssuePayload { success: Boolean!  issue: Issue }

  type PageInfo { hasNextPage: Boolean!  endCursor: String }
  type TeamConnection { nodes: [Team!]!  pageInfo: PageInfo! }
  type UserConnection { nodes: [User!]!  pageInfo: PageInfo! }
  type IssueConnection { nodes: [Issue!]!  pageInfo: PageInfo! }
  type IssueLabelConnection { nodes: [IssueLabel!]!  pageInfo: PageInfo! }
  type IssueSearchPayload { nodes: [IssueSearchResult!]!  pageInfo: PageInfo! }

  input IssueUpdateInput { title: String  description: String }
  input IssueFilter { team: TeamFilter  assignee: NullableUserFilter  state: WorkflowStateFilter }
  input TeamFilter { id: IDComparator }
  input NullableUserFilter { id: IDComparator }
  input WorkflowStateFilter { type: StringComparator }
  input IDComparator { eq: ID  in: [ID!] }
  input StringComparator { eq: String  in: [String!] }
`;
