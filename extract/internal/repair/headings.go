package repair

var headingRepairs []repair
