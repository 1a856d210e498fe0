#!/bin/sh
# Fails unless Print Assumptions finds every result in theorems.txt closed.
set -eu
cd "$(dirname "$0")"

# closed PRELUDE NAME...: Coq must answer "closed", and say nothing else. It is asked about one
# tuple of all the names, so that it goes through the lemmas that they share only once.
closed() {
  {
    echo "$1"
    shift
    echo "Definition results := (tt$(printf ', @%s' "$@"))."
    echo 'Print Assumptions results.'
  } > _build/Assumptions.v
  coqc -q -noglob -Q theories Envy _build/Assumptions.v > _build/assumptions.log 2>&1 &&
    echo 'Closed under the global context' | cmp -s - _build/assumptions.log
}

must_notice() {
  if closed "$1 Theorem false : False. Proof. exact cheat. Qed." I false I ||
    ! grep -q '^Axioms:' _build/assumptions.log; then
    echo "The check of assumptions does not notice: $1" >&2
    exit 1
  fi
}

must_notice 'Axiom cheat : False.'
must_notice 'Lemma cheat : False. Admitted.'
must_notice 'Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n.
  Definition cheat := loop 0.'

if grep -nwE 'Admitted|admit|Axioms?|Parameters?|Conjectures?' theories/*.v extracted/*.v; then
  echo "The lines above assume something." >&2
  exit 1
fi

modules=$(cut -d . -f 1 theorems.txt | sort -u)
if ! closed "From Envy Require $modules." $(cat theorems.txt); then
  cat _build/assumptions.log >&2
  echo "Not every result in theorems.txt is closed." >&2
  exit 1
fi
echo "$(wc -l < theorems.txt) results are closed under the global context."
