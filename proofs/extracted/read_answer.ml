(* From an answer file to the type of Answer.v. Only shapes and names are judged here. *)

open Shape

let integer = integer ~longest:200_000
let agent (names : Read_instance.t) = look_up "an agent" names.agents
let good (names : Read_instance.t) = look_up "a good" names.goods

let pair read json =
  match list read json with [ first; second ] -> (first, second) | _ -> broken "not a pair"

let two_agents names = required "agents" (pair (fun a -> agent names (string a)))

let table ?(may_skip = fun _ -> false) names json =
  let entry a name v =
    let n = integer v in
    if may_skip name && Z.sign n = 0 then [] else [ ((a, good names name), n) ]
  in
  let entries name v = let a = agent names name in List.concat (each_member (entry a) v) in
  List.concat (each_member entries json)

let step names rule json : Proved.step =
  let keys others = only ("rule" :: others) json in
  let rows () = required "rows" (list (pair integer)) json in
  let multipliers key = Option.value (optional key (table names) json) ~default:[] in
  match rule with
  | "envy" -> keys [ "agents" ]; let a, b = two_agents names json in Envy (a, b)
  | "supply" -> keys [ "good" ]; Supply (required "good" (fun r -> good names (string r)) json)
  | "budget" -> keys []; Budget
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
        ( required "agents" (list (fun a -> agent names (string a))) json,
          required "weights" (list integer) json )
  | "branch-proof" -> keys [ "steps" ]; BranchProof (steps names json)
  | _ -> broken "no such kind"

let certificate names json =
  let kind = required "kind" string json in
  under (fun () -> String.escaped kind) (evidence names kind) json

let size_claim names json : Proved.size_claim =
  let proof json =
    only [ "size"; "steps" ] json;
    (required "size" integer json, steps names json)
  in
  match (optional "minimality" proof json, optional "lower_bound" proof json) with
  | None, None -> NoSizeClaim
  | Some (size, steps), None -> Minimality (size, steps)
  | None, Some (size, steps) -> LowerBound (size, steps)
  | Some _, Some _ -> broken "both minimality and lower_bound"

let read (names : Read_instance.t) json : Proved.answer =
  let keys others = only ("format" :: "status" :: others) json in
  check_format "envyref-answer/1" json;
  match required "status" string json with
  | "feasible" ->
      keys [ "extension"; "minimality"; "lower_bound" ];
      let may_skip = Hashtbl.mem names.exhausted in
      let counts = required "extension" (table ~may_skip names) json in
      Feasible (counts, size_claim names json)
  | "infeasible" ->
      keys [ "certificate" ];
      Infeasible (required "certificate" (certificate names) json)
  | "unknown" -> Unknown
  | _ -> broken "no such status"
