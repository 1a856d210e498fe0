(* Words for a verdict that Proved.check has already given. *)

open Proved

let kind = function
  | IndifferentAgent _ -> "indifferent-agent"
  | GcdRange _ -> "gcd-range"
  | NegativeCycle _ -> "negative-cycle"
  | BranchProof _ -> "branch-proof"

let rule = function
  | Envy _ -> "envy"
  | Supply _ -> "supply"
  | Budget -> "budget"
  | Derive _ -> "derive"
  | Split _ -> "split"
  | Close _ -> "close"

let decimal = Big_int_Z.string_of_big_int

let claims instance answer =
  let size counts = "the extension is valid and has size " ^ decimal (total counts) in
  let claim =
    match answer with
    | Feasible (counts, NoSizeClaim) -> size counts
    | Feasible (counts, Minimality _) -> size counts ^ "; none is smaller"
    | Feasible (counts, LowerBound (s, _)) -> size counts ^ "; none is smaller than " ^ decimal s
    | Infeasible evidence -> "no valid extension exists (" ^ kind evidence ^ ")"
    | Unknown -> "nothing"
  in
  match instance.budget with Some k -> claim ^ "; the budget is " ^ decimal k | None -> claim

let fault_in_proof instance steps =
  match run_proof instance steps with
  | FailsAt number ->
      let i = Big_int_Z.int_of_big_int number in
      Printf.sprintf "step %d (%s): breaks its rule" i (rule (Stdlib.List.nth steps i))
  | Unfinished -> "the steps end before the proof is complete"
  | Refuted -> "its size does not fit that of the extension"

let fault_in_extension instance counts =
  if not (table_of_counts instance counts) then "a count is negative"
  else if not (within_supply instance counts) then "a supply is exceeded"
  else if not (fits instance.budget (total counts)) then "the budget is exceeded"
  else "somebody is still envious"

let reason instance require_minimal = function
  | Unknown -> "the status is unknown"
  | Infeasible (BranchProof steps) -> "certificate: branch-proof: " ^ fault_in_proof instance steps
  | Infeasible evidence -> "certificate: " ^ kind evidence ^ ": does not hold for this instance"
  | Feasible (counts, _) when not (check_extension instance counts) ->
      "extension: " ^ fault_in_extension instance counts
  | Feasible (_, Minimality (s, steps)) -> "minimality: " ^ fault_in_proof (below instance s) steps
  | Feasible (_, LowerBound (s, steps)) when not require_minimal ->
      "lower_bound: " ^ fault_in_proof (below instance s) steps
  | Feasible _ -> "there is no proof of minimality"
