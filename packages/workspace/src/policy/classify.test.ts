import { describe, expect, test } from "vitest";
import { classify, decide } from "./index.js";

const inShell = (script, options?) => classify(["sh", "-c", script], options);
const classesOf = async (script) => [
  ...new Set((await inShell(script)).findings.map((f) => f.class)),
];
const lines = (text) => text.trim().split(/\n\s*/);

const scripts = {
  "read-only": String.raw`
    ls -la src/../docs *.md
    /bin/cat a | sort -r | uniq -c | head -n 3 2>/dev/null >&2
    echo rm -rf / "$HOME" $((1 + 2))
    grep -rn /api/ . && rg -e /x -g '*.ts'
    sed -n '/^#/p;1,3s|/a|/web|g' a
    awk -F/ '$2 > 3 { print $1 }' a
    cut -d / -f 1 a | tr / _
    find . -name '*.md' -exec wc -l {} +
    env -i LANG=C timeout -s KILL 5 nice -n 3 cat a
    cd src && diff <(ls) b
    git -C src --no-pager log --oneline main..topic
    git branch -a; git stash list; git config user.name; git remote -v
    npm ls --depth=0
    command -v rm
    bash -euo pipefail -c 'ls'
    ls | xargs echo`,
  mutating: String.raw`
    echo hi > a
    { ls; } >> a
    ls &> a
    ls >& a
    cat <> a
    ls | tee a
    sed -ni.bak s/a/b/p a
    sed -i '' s/a/b/ a
    sort --out=b a
    sort -ro b a
    uniq a b
    find . -fprint list
    mkdir -p a/b && mv a c
    git -c user.name=A commit -m "/api: $(date)"
    git diff --output=a
    git checkout -b topic; git branch other; git stash
    npm install --offline --ignore-scripts`,
  destructive: String.raw`
    rm -rf build
    \r"m" a
    /usr/bin/env A=1 rm a
    if false; then ls; else for a in b; do rm a; done; fi
    echo "$(rm a)"
    echo ${"`rm a`"}
    echo ${"${a:-$(rm a)}"}
    echo $(( $(rm a) + 1 ))
    a=$(rm a)
    cat <(rm a)
    f() { rm a; }
    trap 'rm a' EXIT
    eval rm a
    sh -c "bash -ec 'rm a'"
    find . -delete
    find . -exec ls {} \; -exec rm {} \;
    rsync -a --delete-after a/ b/
    git reset --hard
    git clean -fdx
    git checkout -- a
    git branch -D topic
    git stash drop`,
  networked: String.raw`
    curl https://example.com/a
    git push origin main
    git remote update
    npm view left-pad
    npm ci --ignore-scripts
    rsync a example.com:b
    cat < /dev/tcp/example.com/80`,
  "host-escape-risk": String.raw`
    cat /etc/hosts
    cat a/../../b
    cat .*/b
    ls ~
    echo hi > ../a
    cp a --target-directory=/tmp
    sort -o/tmp/a a
    dd if=a of=/tmp/a
    grep -f /etc/hosts a
    grep -e a /etc/hosts
    rg --files /etc
    cd; ls
    ln -s / root
    env -C /tmp ls
    sudo ls
    git -C .. status
    git config --global user.name A
    npm ls -g
    node -e 1
    python3 a.py
    ./ls
    constructor
    sh a.sh
    cat a | sh
    . ./a.sh
    $CMD a
    cat "$FILE"
    cat {/etc,.}/hosts
    eval "$A"
    ls | xargs cat
    ls | xargs -I% sh -c 'echo %'
    find . -exec sh -c 'echo {}' \;
    find . -exec {} \;
    env -S 'rm a'
    PATH=. ls
    export LD_PRELOAD=a.so; ls
    sed 's/a/b/w out' a
    sed '1e rm a' a
    sed -f script a
    awk '{ print > "out" }' a
    awk 'BEGIN { system("rm a") }'
    rg --pre ./a b
    git -c core.pager=a log
    git my-alias
    npm test
    npm install --offline
    ls 'unclosed
    ls; fi`,
};

describe.for(Object.entries(scripts))("%s", ([expected, text]) => {
  test.for(lines(text))("%s", async (script) => {
    expect(await inShell(script)).toMatchObject({ class: expected });
  });
});

test("a here-document is text, but for its substitutions", async () => {
  expect(await classesOf("cat <<'E'\n$(rm a)\nE")).toEqual([]);
  expect(await classesOf("cat <<E\n$(rm a)\nE")).toEqual(["destructive"]);
});

test("arguments that no shell reads are not taken for a script", async () => {
  expect(await classify(["cat", "a; rm b", "$(rm c)", ">d"])).toEqual({
    class: "read-only",
    findings: [],
  });
});

test.for(["sudo -u a rm b", "ls | xargs -n1 rm", "rm /a"])(
  "%s is still destructive",
  async (script) => {
    expect(await classesOf(script)).toEqual(["host-escape-risk", "destructive"]);
  },
);

test("endless wrapping is given up on", async () => {
  const { findings } = await classify([...Array(5000).fill("env"), "ls"]);
  expect(findings).toEqual([
    { class: "host-escape-risk", reason: expect.stringContaining("32 deep") },
  ]);
});

test("a declared command has its class wherever it stands, and its paths are still checked", async () => {
  const commands = { npm: "networked", "npm test": "mutating" } as const;
  expect((await inShell("CI=1 npm test | tail", { commands })).class).toBe("mutating");
  expect((await inShell("npm run a", { commands })).class).toBe("networked");
  expect((await inShell("npm test -- /etc", { commands })).class).toBe("host-escape-risk");
});

test.for([
  ["ls", {}, "allow"],
  ["touch a", {}, "allow-with-checkpoint"],
  ["rm a", {}, "require-approval"],
  ["ping a", {}, "require-approval"],
  ["node a", {}, "require-approval"],
  ["ls", { "read-only": "deny" }, "deny"],
  ["rm /a", { destructive: "deny", "host-escape-risk": "allow" }, "deny"],
])("%s under %j: %s", async ([script, policy, decision]) => {
  expect(decide(await inShell(script), policy)).toBe(decision);
});

test("a misspelt decision allows nothing", async () => {
  const command = await classify(["rm", "a"]);
  expect(() => decide(command, { destructive: "denied" })).toThrow('"denied" is no decision');
});
