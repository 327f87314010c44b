class MARK feature {NONE}
	link: detachable ANY
end
