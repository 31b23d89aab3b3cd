export const GET_HELP = `
Examples:
  ipgetter                          print the address
  ipgetter -6 --json                print the IPv6 address as JSON
  ipgetter ip.txt --agree 2         write it to ip.txt, if two providers give the same one
  ipgetter ip.txt --watch 5m --on-change 'echo "$IPGETTER_OLD_IP is now $IPGETTER_NEW_IP"'
  ipgetter --provider http://127.0.0.1:8080

Exit codes: 0 done, 1 failed, 2 wrong usage.`

export const SERVE_HELP = `
Examples:
  ipgetter serve                    answer on http://127.0.0.1:8080
  ipgetter serve --host ::          answer on every interface, over IPv4 and IPv6
  ipgetter serve --trust-proxy      behind one reverse proxy that sets X-Forwarded-For`
