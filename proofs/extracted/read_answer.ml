(* From an answer file to the types of Written.v. Only shapes and names are judged here. *)

open Shape

let decimal = decimal ~longest:200_000
let integer = integer ~longest:200_000
let agent names json = Read_instance.agent names (string json)
let item names json = Read_instance.item names (string json)

let pair read json =
  match list read json with [ first; second ] -> (first, second) | _ -> broken "not a pair"

let two_agents names = required "agents" (pair (agent names))

let table names json =
  let entries name v =
    let a = Read_instance.agent names name in
    each_member (fun good n -> ((a, Read_instance.item names good), integer n)) v
  in
  List.concat (each_member entries json)

let step names rule json : Proved.step =
  let keys others = only ("rule" :: others) json in
  let rows () = required "rows" (list (pair integer)) json in
  let multipliers key = Option.value (optional key (table names) json) ~default:[] in
  match rule with
  | "envy" -> (
      let a, b = two_agents names json in
      let further key read = keys [ "agents"; key ]; required key read json in
      match List.find_opt (fun (key, _) -> key <> "rule" && key <> "agents") (members json) with
      | None -> Envy (a, b)
      | Some ("cap", _) -> EnvyCap (a, b, further "cap" integer)
      | Some ("relief", _) -> EnvyRelief (a, b, further "relief" integer)
      | Some ("without", _) -> EnvyWithout (a, b, further "without" (item names))
      | Some ("without_own", _) -> EnvyWithoutOwn (a, b, further "without_own" (item names))
      | Some (key, _) -> broken "unknown key %S" key)
  | "supply" -> keys [ "good" ]; Supply (required "good" (item names) json)
  | "budget" -> keys []; Budget
  | "limit" ->
      keys [ "limit"; "agent"; "item" ];
      Limit
        ( required "limit" integer json,
          optional "agent" (agent names) json,
          optional "item" (item names) json )
  | "hand-out" -> keys [ "good" ]; HandOut (required "good" (item names) json)
  | "spend" -> keys []; Spend
  | "funds" -> keys [ "good" ]; Funds (required "good" (item names) json)
  | "needs" -> keys [ "agent" ]; Needs (required "agent" (agent names) json)
  | "total-value" -> keys []; TotalValue
  | "derive" ->
      keys [ "rows"; "lower"; "upper" ];
      Derive (rows (), multipliers "lower", multipliers "upper")
  | "split" ->
      keys [ "form"; "at" ];
      Split (required "form" (table names) json, required "at" integer json)
  | "close" -> keys [ "rows" ]; Close (rows ())
  | _ -> broken "no such rule"

let steps names =
  let numbered i json =
    let rule = under (fun () -> Printf.sprintf "step %d" i) (required "rule" string) json in
    under (fun () -> Printf.sprintf "step %d (%s)" i (String.escaped rule)) (step names rule) json
  in
  required "steps" (fun json -> List.mapi numbered (elements json))

let evidence names kind json : Proved.certificate =
  let keys others = only ("kind" :: others) json in
  let number key = required key integer json in
  match kind with
  | "indifferent-agent" ->
      keys [ "agents"; "gap" ];
      let a, b = two_agents names json in
      IndifferentAgent (a, b, number "gap")
  | "gcd-range" ->
      keys [ "agents"; "gcd"; "low"; "high" ];
      let a, b = two_agents names json in
      GcdRange (a, b, number "gcd", number "low", number "high")
  | "negative-cycle" ->
      keys [ "agents"; "weights" ];
      NegativeCycle
        (required "agents" (list (agent names)) json, required "weights" (list integer) json)
  | "branch-proof" -> keys [ "steps" ]; BranchProof (steps names json)
  | _ -> broken "no such kind"

let certificate names json =
  let kind = required "kind" string json in
  under (fun () -> String.escaped kind) (evidence names kind) json

let bound names json : Proved.written_bound =
  only [ "size"; "cost"; "steps" ] json;
  { bound_size = optional "size" integer json;
    bound_cost = optional "cost" decimal json;
    bound_steps = steps names json }

let best names json =
  only [ "total_value"; "steps" ] json;
  (required "total_value" decimal json, steps names json)

let closest names json : Proved.written_closest =
  let bound json =
    only [ "tolerance"; "certificate" ] json;
    (required "tolerance" decimal json, required "certificate" (certificate names) json)
  in
  only [ "extension"; "tolerance"; "minimality"; "lower_bound" ] json;
  { closest_extension = required "extension" (table names) json;
    closest_tolerance = required "tolerance" decimal json;
    closest_minimality = optional "minimality" bound json;
    closest_lower_bound = optional "lower_bound" bound json }

let claim names json : Proved.written_claim =
  let keys others = only ("format" :: "status" :: others) json in
  match required "status" string json with
  | "feasible" ->
      keys [ "extension"; "minimality"; "lower_bound"; "maximality"; "upper_bound" ];
      SaysFeasible
        ( required "extension" (table names) json,
          optional "minimality" (bound names) json,
          optional "lower_bound" (bound names) json,
          optional "maximality" (best names) json,
          optional "upper_bound" (best names) json )
  | "infeasible" ->
      keys [ "certificate"; "closest" ];
      SaysInfeasible
        (required "certificate" (certificate names) json, optional "closest" (closest names) json)
  | "unknown" -> SaysUnknown
  | _ -> broken "no such status"

let read names json : Proved.written_answer =
  { answer_format = stated_format "envyref-answer" json; the_claim = claim names json }
