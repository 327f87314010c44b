note
	description: "[
		Uses most of today's syntax.
	]"
	model: Sequence, index

deferred class Shelf [G -> {COMPARABLE rename min as least end, HASHABLE} create default_create end, frozen H]

inherit
	RACK [G]
		rename
			at as item alias "[]" alias "@"
		export
			{NONE} all
			{ANY} item, count
		undefine
			out
		redefine
			put, wipe
		select
			put
		end

inherit {NONE}
	TOOLS

create {ANY}
	make, from_array

convert
	from_array ({ARRAY [G], LIST [G]}), as_array: {ARRAY [G]}

feature

	low, frozen high: INTEGER assign set_bound

	limit: INTEGER = -10

	label: detachable separate STRING
		note
			option: stable
		attribute
		end

	at_most alias "<=" alias "≤" convert (other: like Current): BOOLEAN
		external
			"built_in"
		end

feature {NONE}

	put (v: G; place: TUPLE [row, column: INTEGER; owner: like {RACK [G]}.first.owner])
		obsolete
			"Use `extend`."
		require else
			fits: across sequence as c all c.item /~ v end
		local
			i: INTEGER
		do
			from i := 1 invariant i > 0 until i > 3 loop i := i + 1 variant 4 - i end
			across sequence is x loop print (x) end
			⟳ x: sequence ¦ print (@ x.target_index) ⟲
			inspect i when 1, 3..5 then Precursor {RACK} (v, place) else end
			separate label as l do l.wipe_out end
			debug ("trace") table [i] := $i end
			create <NONE> {STRING} label.make (1)
			visit (agent (x: G) do print (x) end)
		ensure then
			grown: sequence |=| old sequence & v
			only sequence, index
		rescue
			retry
		end

	shared: STRING
		once ("PROCESS")
			Result := "a%N"
		end

	index: INTEGER

invariant
	ordered: low <= high
	∀ x: sequence ¦ attached x

note
	license: "None"
end
