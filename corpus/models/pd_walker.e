note
	description: "Walkers that know the way back. The model is of a class of this library, and not of MML."
	model: path

class
	PD_WALKER [G]

create
	make

feature {NONE} -- Creation

	make
			-- Start at the root.
		do
			go_home
		ensure
			path.is_root
		end

feature -- Queries

	path: PD_PATH [G]
			-- The steps from the root.

	depth: INTEGER
			-- The distance from the root.
		do
			Result := path.length
		ensure
			Result = path.length
		end

	latest: G
			-- The step that led here.
		require
			depth > 0
		do
			Result := path [depth]
		ensure
			Result = path.last
		end

feature -- Commands

	descend (step: G)
			-- Take `step'.
		do
			path := path & step
		ensure
			path ~ old (path & step)
		end

	ascend
			-- Take the latest step back.
		require
			depth > 0
		do
			path := path.but_last
		ensure
			path ~ old path.but_last
		end

	go_home
			-- Take all steps back.
		do
			create path.make_empty
		ensure
			path ~ create {PD_PATH [G]}.make_empty
		end

end
