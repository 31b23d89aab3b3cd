export const HELP = `Watch URLs, TCP ports, Postgres and Redis, or wait until they are up.

Usage:
  poller watch <url...>  check again and again: a live table, or piped, a line a check
  poller wait <url...>   exit 0 as soon as all are up, 1 at the deadline

A target is http://..., https://..., tcp://host:port, postgres://... or redis://...
With no scheme it is HTTP, and :3000 is http://localhost:3000.

Options:
  --file PATH        more targets, one a line; - reads standard input
  --interval TIME    from one check to the next (watch: 1s, wait: 100ms)
  --timeout TIME     for one check (10s); --deadline limits a whole wait
  --method NAME      the HTTP method (GET)
  --header 'K: V'    a request header; repeat it for more
  --status LIST      the statuses that count as up, such as 200-299,301 (200-299)
  --contains TEXT    up only if the first MiB of the body has this text
  --no-follow        do not follow redirects
  --insecure         accept any TLS certificate
  -h, --help         print this
  --version          print the version

Only watch:
  --count N          stop after N checks of each; exit 1 if the last check of any failed
  --json             print each check as a line of JSON
  Space on a terminal, or SIGUSR2, suspends and resumes.

Only wait:
  --deadline TIME    when to give up (60s)
  --down             wait until all are down

Examples:
  poller wait localhost:3000/healthz postgres://localhost:5432 && npm test
  poller wait localhost:3000 --contains '"ready":true' --deadline 2m
  poller watch --file targets.txt --interval 10s --json > checks.jsonl

Exit codes: 0 done, 1 failed, 2 wrong usage.`
