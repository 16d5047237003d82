import { Roster, shorten, slugify } from "@routefs/service";
import type { LinearClient } from "../api/client.js";
import type { Project, Team, User } from "../api/records.js";

/** Teams, named by their name as a slug. The key tells two of one name apart. */
export function teamRoster(client: LinearClient): Roster<Team> {
  return new Roster(
    () => client.teams(),
    (team) => ({ name: slugify(team.name), suffix: slugify(team.key) || team.id }),
  );
}

/** Users, named by their display name, which is also how `content.md` names an assignee. */
export function userRoster(client: LinearClient): Roster<User> {
  return new Roster(
    () => client.users(),
    (user) => ({ name: shorten(user.displayName.normalize("NFC")), suffix: user.id.slice(0, 8) }),
  );
}

/** Projects, named by their name as a slug. */
export function projectRoster(client: LinearClient): Roster<Project> {
  return new Roster(
    () => client.projects(),
    (project) => ({ name: slugify(project.name), suffix: project.id.slice(0, 8) }),
  );
}
