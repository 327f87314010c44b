deferred class MARKS
	-- Shows that this folder is void-safe.
feature {NONE}
	nothing: detachable ANY
end
