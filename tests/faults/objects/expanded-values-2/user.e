note
	model: p, n

class USER

feature

	p: PT

	n: INTEGER

	made: INTEGER
		do
		ensure ((create {PT}.make (1, 2)) = (create {PT}.make (1, 2))) implies Result = 0
		end

	one: INTEGER
		do
		ensure ((create {ONE}).v = 1) implies Result = 0
		end

	one_inv (a: ONE): INTEGER
		do
		ensure (a.v >= 1) implies Result = 0
		end

	mod_eq (a, b: MOD): INTEGER
		do
		ensure (a = b implies a.v = b.v) implies Result = 0
		end

	mod_tuple (a, b: MOD): INTEGER
		do
		ensure (a ~ b implies a.v = b.v) implies Result = 0
		end

	tag_eq (a, b: TAGGED): INTEGER
		do
		ensure (a.v = b.v implies a = b) implies Result = 0
		end

	tag_eq2 (a, b: TAGGED): INTEGER
		do
		ensure (a = b implies a.tag = b.tag) implies Result = 0
		end

	mod_any (a, b: MOD; z: ANY): INTEGER
		do
		ensure ((z = a and a = b) implies z = b) implies Result = 0
		end

	pt_any (a: PT; z: ANY): INTEGER
		do
		ensure (z = a implies attached {PT} z as q and then q.x = a.x) implies Result = 0
		end

	hold_pt (a, b: HOLD [PT]): INTEGER
		do
		ensure ((a.item.x = b.item.x and a.item.y = b.item.y) implies a = b) implies Result = 0
		end

	hold_one (a: HOLD [ONE]): INTEGER
		do
		ensure (a.item.v >= 1) implies Result = 0
		end

	named_eq (a, b: NAMED): INTEGER
		do
		ensure (a.name ~ b.name implies a = b) implies Result = 0
		end

	cell_mod (a, b: CELL [MOD]): INTEGER
		do
		ensure (a.item.v = b.item.v + 2 implies a.item = b.item) implies Result = 0
		end

	array_mod (a: ARRAY [MOD]; b: MOD): INTEGER
		require a.valid_index (1); a [1].v = b.v + 2
		do
		ensure (a.has (b)) implies Result = 0
		end

	set_px (i: INTEGER)
		do
		ensure p.x = i
		end

	mod_res (a: MOD): MOD
		do
		ensure Result = a
		end

	bump: INTEGER
		do p.set_x (p.x + 1); Result := p.x
		ensure Result = p.x
		end

	arg_same (a: PT)
		do
		ensure n = a.x; a.x = old a.x
		end

	tag_pre (a: TAGGED): INTEGER
		require a.tag > 0
		do
		ensure Result = 0
		end

	one_res: ONE
		do
		ensure Result.v <= 1
		end

	one_bad: ONE
		do
		ensure Result.v = 0
		end

end
