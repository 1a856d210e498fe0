(* From an instance file to the record of Spec.v: names become numbers, goods first, and each
   agent's values become integers. *)

open Shape

type t = {
  instance : Proved.instance;
  agents : (string, int) Hashtbl.t;
  goods : (string, int) Hashtbl.t;
  exhausted : (string, int) Hashtbl.t;  (* the entries of pool whose supply is 0 *)
}

let longest = 5000

let count json =
  let n = integer ~longest json in
  if Z.sign n < 0 then broken "negative" else n

let valuation json =
  let read item v =
    let number = decimal ~longest v in
    if Z.sign number.digits < 0 then broken "negative" else (item, number)
  in
  let values = each_member read json in
  let places = List.fold_left (fun most (_, number) -> max most (-number.power)) 0 values in
  List.map (fun (item, number) -> (item, shifted places number)) values

let numbered names =
  let numbers = Hashtbl.create 16 in
  let add name =
    if not (Hashtbl.mem numbers name) then Hashtbl.add numbers name (Hashtbl.length numbers)
  in
  List.iter add names;
  numbers

(* Goods are looked up so often that they get an array. *)
let value_function items good_count values =
  let of_goods = Array.make good_count Z.zero and of_others = Hashtbl.create 1 in
  let store (name, v) =
    let i = Hashtbl.find items name in
    if i < good_count then of_goods.(i) <- v else Hashtbl.add of_others i v
  in
  List.iter store values;
  fun i ->
    if i < good_count then of_goods.(i)
    else Option.value (Hashtbl.find_opt of_others i) ~default:Z.zero

let read json =
  only [ "format"; "valuations"; "allocation"; "pool"; "budget" ] json;
  check_format "envyref-instance/1" json;
  let valuations = required "valuations" (each_member (fun a v -> (a, valuation v))) json in
  let agents = numbered (List.map fst valuations) in
  let agent_count = Hashtbl.length agents in
  if agent_count < 1 || agent_count > 20_000 then broken "there must be 1 to 20,000 agents";
  let valued_names = List.concat_map (fun (_, values) -> List.map fst values) valuations in
  let valued = numbered valued_names in
  let pool_entry item v =
    ignore (look_up "in any valuation" valued item);
    (item, if v = Json.String "unlimited" then None else Some (count v))
  in
  let pool = required "pool" (each_member pool_entry) json in
  if agent_count * List.length pool > 20_000_000 then broken "too many agents times pool entries";
  let exhausted, goods = List.partition (fun (_, supply) -> supply = Some Z.zero) pool in
  let good_count = List.length goods in
  let items = numbered (List.map fst goods @ valued_names) in
  let bundles = Array.make agent_count [] in
  let bundle a v =
    bundles.(look_up "an agent" agents a) <-
      list (fun item -> look_up "in any valuation" items (string item)) v
  in
  ignore (required "allocation" (each_member bundle) json);
  let values =
    Array.of_list (List.map (fun (_, v) -> value_function items good_count v) valuations)
  in
  let supplies = Array.of_list (List.map snd goods) in
  { instance =
      { agent_count; good_count;
        value = (fun a i -> values.(a) i);
        initial = Array.get bundles;
        supply = Array.get supplies;
        budget = optional "budget" count json };
    agents;
    goods = numbered (List.map fst goods);
    exhausted = numbered (List.map fst exhausted) }
