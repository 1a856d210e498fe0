(* Typed values out of JSON. Whatever does not fit raises Json.Broken and names the place. *)

let broken format = Printf.ksprintf (fun why -> raise (Json.Broken why)) format

let under place read json =
  try read json with Json.Broken why -> broken "%s: %s" (place ()) why

let members = function Json.Object l -> l | _ -> broken "not an object"
let elements = function Json.Array l -> l | _ -> broken "not a list"
let string = function Json.String s -> s | _ -> broken "not a string"
let boolean = function Json.Boolean b -> b | _ -> broken "neither true nor false"
let list read json = List.map read (elements json)

let each_member read json =
  List.map (fun (key, v) -> under (fun () -> Printf.sprintf "%S" key) (read key) v) (members json)

let only keys json =
  List.iter (fun (key, _) -> if not (List.mem key keys) then broken "unknown key %S" key)
    (members json)

let optional key read json =
  Option.map (under (fun () -> key) read) (List.assoc_opt key (members json))

let required key read json =
  match optional key read json with Some v -> v | None -> broken "%s is missing" key

(* The number of the format that the file states, if it states one. *)
let stated_format name json =
  let formats = List.map (fun n -> (Printf.sprintf "%s/%d" name n, Z.of_int n)) [ 1; 2; 3 ] in
  let version v =
    match List.assoc_opt (string v) formats with
    | Some n -> n
    | None -> broken "not %s/1, /2 or /3" name
  in
  optional "format" version json

let look_up what numbers name =
  match Hashtbl.find_opt numbers name with Some i -> i | None -> broken "%S is not %s" name what

let decimal ~longest json : Proved.decimal =
  let text = match json with Json.Number s | Json.String s -> s | _ -> broken "not a number" in
  if String.length text > longest then broken "more than %d characters in a number" longest;
  if Json.number_end text 0 <> Some (String.length text) then broken "not a number";
  let cut c s ~default =
    match String.split_on_char c s with [ left; right ] -> (left, right) | _ -> (s, default)
  in
  let mantissa, exponent = cut 'e' (String.lowercase_ascii text) ~default:"0" in
  let whole, fraction = cut '.' mantissa ~default:"" in
  let exponent = Z.of_string_base 10 exponent in
  if Z.gt (Z.abs exponent) (Z.of_int 5000) then broken "an exponent beyond 5000";
  { digits = Z.of_string_base 10 (whole ^ fraction);
    exponent = Z.sub exponent (Z.of_int (String.length fraction)) }

let integer ~longest json =
  match Proved.integer_of (decimal ~longest json) with
  | Some n -> n
  | None -> broken "not an integer"
