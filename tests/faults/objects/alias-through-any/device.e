note model: value
deferred class DEVICE
feature
	value: INTEGER
end
