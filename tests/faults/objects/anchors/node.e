note
	model: v

class NODE

create make

feature

	v: INTEGER

	make (i: INTEGER) do v := i ensure v = i end

	made_like: INTEGER
		do
		ensure (not (create {like Current}.make (1)).same_type (create {NODE}.make (1))) implies Result = 0
		end

	like_same: INTEGER
		do
		ensure ((create {like Current}.make (1)).same_type (Current)) implies Result = 0
		end

	like_equal: INTEGER
		do
		ensure ((create {like Current}.make (v)) ~ Current) implies Result = 0
		end

	like_heir: INTEGER
		do
		ensure (not attached {LEAF} (create {like Current}.make (1))) implies Result = 0
		end

	like_type: INTEGER
		do
		ensure (generating_type = {like Current}) implies Result = 0
		end

	twin_type: INTEGER
		do
		ensure (twin.same_type (Current)) implies Result = 0
		end

	twin_heir: INTEGER
		do
		ensure (attached {LEAF} twin = attached {LEAF} Current) implies Result = 0
		end

	made_node_eq: INTEGER
		do
		ensure ((create {NODE}.make (v)) ~ Current) implies Result = 0
		end

	copy_of: like Current
		do Result := twin
		ensure Result ~ Current
		end

	again: like Current
		do create Result.make (v)
		ensure Result.same_type (Current); Result ~ create {like Current}.make (v)
		end

end
