#!/usr/bin/env bash
# have.sh NAME: succeeds if this machine has something optional that a test uses. NAME is a program
# on PATH, unless it is one of those below.
exec >/dev/null 2>&1
case $1 in
page) [ "${SPHBARY_HAS_PAGE:-}" = ON ] ;;
numpy | mpmath) /usr/bin/python3 -c "import $1" ;;
python-tools) /usr/bin/python3 -c "import build, ensurepip, ipykernel, matplotlib, nbclient, pytest, wheel" ;;
node) node -e 'process.exit(parseInt(process.versions.node) >= 18 ? 0 : 1)' ;;
puppeteer) [ -d "${0%/*}/../web/node_modules/puppeteer-core" ] ;;
# Ubuntu's is a snap, which has a /tmp of its own and so cannot open the tests' pages.
chromium) path=$(command -v chromium) && [[ $path != /snap/* ]] ;;
sanitizers)
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    clang -fsanitize=address -x c -o "$work/probe" - <<<'int main(void) { return 0; }'
    ;;
*) command -v "$1" ;;
esac
