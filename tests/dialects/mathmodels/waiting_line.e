note
	description: "No model note, and a model that commands build."

class
	WAITING_LINE [G -> attached ANY]

create
	make

feature {NONE}

	people: ARRAYED_LIST [G]

	make
		do
			create people.make (0)
		ensure
			model.is_empty
		end

feature

	model: SEQ [G]
		do
			create Result.make_empty
			across people as person loop
				Result.append (person.item)
			end
		end

	next: G
		require
			not model.is_empty
		do
			Result := people.first
		ensure
			Result ~ model [1]
		end

	join (x: G)
		do
			people.extend (x)
		ensure
			model ~ (old model.deep_twin) |-> x
		end

	jump (x: G)
		do
			people.put_front (x)
		ensure
			# model = old model.count + 1
			model.first ~ x
		end

	serve
		require
			not model.is_empty
		do
			people.start
			people.remove
		ensure
			model ~ old model.tail
		end

end
