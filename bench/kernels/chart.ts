export async function chartOf(){return ""}
