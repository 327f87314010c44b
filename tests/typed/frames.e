note
	model: level, mark

deferred class FRAMES

feature

	level, mark: INTEGER

	noted (other: FRAMES)
		note
			modify: level, other__mark
		deferred
		end

	noted_empty
		note
			modify: nothing__
		deferred
		end

	listed
		deferred
		ensure
			level = 0
			only level, mark
		end

	directed (other: FRAMES)
		require
			modify (other)
			modify_model (["level", "mark"], [Current, other])
			modify_field (["mark", "subjects"], Current)
			modify (subjects)
			decreases (level)
		deferred
		end

	stateless: INTEGER
		require
			reads ([])
		deferred
		end

end
