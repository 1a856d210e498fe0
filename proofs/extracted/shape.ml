(* Typed values out of JSON. Whatever does not fit raises Json.Broken and names the place. *)

let broken format = Printf.ksprintf (fun why -> raise (Json.Broken why)) format

let under place read json =
  try read json with Json.Broken why -> broken "%s: %s" (place ()) why

let members = function Json.Object l -> l | _ -> broken "not an object"
let elements = function Json.Array l -> l | _ -> broken "not a list"
let string = function Json.String s -> s | _ -> broken "not a string"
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

let check_format expected json =
  ignore (optional "format" (fun v -> if string v <> expected then broken "not %s" expected) json)

let look_up what numbers name =
  match Hashtbl.find_opt numbers name with Some i -> i | None -> broken "%S is not %s" name what

(* The number digits * 10^power. Unless both are 0, the digits do not end in 0. *)
type decimal = { digits : Z.t; power : int }

let decimal ~longest json =
  let text = match json with Json.Number s | Json.String s -> s | _ -> broken "not a number" in
  if String.length text > longest then broken "more than %d characters in a number" longest;
  if Json.number_end text 0 <> Some (String.length text) then broken "not a number";
  let cut c s ~default =
    match String.split_on_char c s with [ left; right ] -> (left, right) | _ -> (s, default)
  in
  let mantissa, exponent = cut 'e' (String.lowercase_ascii text) ~default:"0" in
  let whole, fraction = cut '.' mantissa ~default:"" in
  let exponent = Z.of_string_base 10 exponent and all = whole ^ fraction in
  if Z.gt (Z.abs exponent) (Z.of_int 5000) then broken "an exponent beyond 5000";
  let rec significant n = if n > 0 && all.[n - 1] = '0' then significant (n - 1) else n in
  match String.sub all 0 (significant (String.length all)) with
  | "" | "-" -> { digits = Z.zero; power = 0 }
  | kept ->
      { digits = Z.of_string_base 10 kept;
        power = Z.to_int exponent + String.length whole - String.length kept }

let shifted places { digits; power } = Z.mul digits (Z.pow (Z.of_int 10) (power + places))

let integer ~longest json =
  let number = decimal ~longest json in
  if number.power < 0 then broken "not an integer" else shifted 0 number
