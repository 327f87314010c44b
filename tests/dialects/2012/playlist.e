note
	description: "Frames are given by `modify' notes."
	model: sequence, index

deferred class
	PLAYLIST [G]

feature

	sequence: MML_SEQUENCE [G]
		note
			status: specification
		deferred
		end

	index: INTEGER
		deferred
		end

	append (v: G)
		note
			modify: sequence
		deferred
		ensure
			sequence |=| old (sequence & v)
		end

	go_last
			-- Complete, since the note protects `sequence'.
		note
			modify: index
		deferred
		ensure
			index = sequence.count
		end

	prepend (v: G)
			-- Incomplete, since the note releases `index'.
		note
			modify: sequence, index
		deferred
		ensure
			sequence |=| old sequence.prepended (v)
		end

invariant
	0 <= index and index <= sequence.count + 1

end
