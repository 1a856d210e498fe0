(* From an instance file to the record of Written.v. Only shapes and names are judged here. *)

open Shape

type names = { agents : (string, int) Hashtbl.t; items : (string, int) Hashtbl.t }

let decimal = decimal ~longest:5000
let integer = integer ~longest:5000
let agent names = look_up "an agent" names.agents
let item names = look_up "in any valuation" names.items

let numbered names =
  let numbers = Hashtbl.create 16 in
  let add name =
    if String.contains name Json.unpaired then broken "a name holds an unpaired surrogate";
    if not (Hashtbl.mem numbers name) then Hashtbl.add numbers name (Hashtbl.length numbers)
  in
  List.iter add names;
  numbers

let name_list number = list (fun name -> number (string name))
let keyed number read = each_member (fun name v -> (number name, read v))

let limit names json : Proved.written_limit =
  only
    [ "agents"; "items"; "at_most"; "each_at_most"; "at_least"; "each_at_least"; "together" ]
    json;
  { limit_agents = optional "agents" (name_list (agent names)) json;
    limit_items = optional "items" (name_list (item names)) json;
    limit_at_most = optional "at_most" integer json;
    limit_each_at_most = optional "each_at_most" integer json;
    limit_at_least = optional "at_least" integer json;
    limit_each_at_least = optional "each_at_least" integer json;
    limit_together = optional "together" boolean json }

let notion json : Proved.notion option =
  match string json with
  | "EF" -> Some EF
  | "EF1" -> Some EF1
  | "EFX" -> Some EFX
  | "EFX0" -> Some EFX0
  | "none" -> None
  | _ -> broken "no such notion"

let money_unit json =
  only [ "unit"; "sign" ] json;
  ignore (optional "sign" string json);
  required "unit" decimal json

let read json : Proved.written_instance * names =
  only
    [ "format"; "valuations"; "allocation"; "pool"; "budget"; "limits"; "hand_out"; "costs";
      "spend"; "entitlements"; "fairness"; "tolerance"; "money"; "funds"; "needs"; "total_value" ]
    json;
  let valuations = required "valuations" (keyed Fun.id (keyed Fun.id decimal)) json in
  let valued_names = List.concat_map (fun (_, values) -> List.map fst values) valuations in
  let valued = numbered valued_names in
  let pooled name = ignore (look_up "in any valuation" valued name); name in
  let supply v = if v = Json.String "unlimited" then None else Some (integer v) in
  let funds = Option.value (optional "funds" (keyed Fun.id string) json) ~default:[] in
  let funded = numbered (List.map snd funds) in
  let is_good (name, n) = n <> Some Z.zero || Hashtbl.mem funded name in
  let goods, exhausted = List.partition is_good (required "pool" (keyed pooled supply) json) in
  let pool = goods @ exhausted in
  let names =
    { agents = numbered (List.map fst valuations);
      items = numbered (List.map fst pool @ valued_names) }
  in
  let agent = agent names and item = item names in
  ( { instance_format = stated_format "envyref-instance" json;
      the_item_count = Hashtbl.length names.items;
      the_valuations = List.map (fun (_, v) -> List.map (fun (i, d) -> (item i, d)) v) valuations;
      the_allocation = required "allocation" (keyed agent (name_list item)) json;
      the_pool = List.map snd pool;
      the_budget = optional "budget" integer json;
      the_limits = optional "limits" (list (limit names)) json;
      the_hand_out = optional "hand_out" (name_list item) json;
      the_costs = optional "costs" (keyed item decimal) json;
      the_spend = optional "spend" decimal json;
      the_entitlements = optional "entitlements" (keyed agent decimal) json;
      the_fairness = optional "fairness" notion json;
      the_tolerance = optional "tolerance" decimal json;
      the_money = optional "money" (keyed item money_unit) json;
      the_funds = optional "funds" (keyed item (fun name -> item (string name))) json;
      the_needs = optional "needs" (keyed agent decimal) json;
      the_total_value = optional "total_value" decimal json },
    names )
